package org.coresets.stream;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.within;
import static org.coresets.stream.Streams.RUN;
import static org.coresets.stream.Streams.bytes;
import static org.coresets.stream.Streams.cells;
import static org.coresets.stream.Streams.plane;
import static org.coresets.stream.Streams.positions;
import static org.coresets.stream.Streams.read;
import static org.coresets.stream.Streams.weight;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.coresets.catalog.ObjectiveType;
import org.coresets.data.Row;
import org.coresets.encoding.Scaling;
import org.junit.jupiter.api.Test;

class SavedSummaryTest {
  private static final List<Column> COLUMNS =
      List.of(
          Column.date("day", "yyyy-MM-dd"),
          Column.category("größe", List.of("S", "L")),
          Column.text("note"),
          Column.category("class", List.of("no", "yes")).as(Column.Role.LABEL));

  private static Summary sample() {
    SummaryPlan plan = SummaryPlan.of(COLUMNS, ObjectiveType.K_MEANS, 2);
    StreamSummary stream = new StreamSummary(plan.withSize(7).withScaling(Scaling.RANGE), RUN);
    stream.add(new Row().wrap(new double[] {1e-7, 1, 0, 1}), 0.1, new String[] {"naïve\n"});
    stream.add(new double[] {5, 0, 0, Double.NaN}, 1);
    stream.add(new Row().wrap(new int[] {0, 1}, new double[] {9, Double.NaN}), 3, null);
    return stream.summary();
  }

  private static void assertIsSample(Summary summary) {
    assertThat(summary.columns()).isEqualTo(COLUMNS);
    assertThat(summary.settings()).isEqualTo(new SummarySettings("k-means", 2, Scaling.RANGE, 7));
    assertThat(positions(summary)).containsExactly(0, 2);
    assertThat(cells(summary, 0)).containsExactly(1e-7, 1, 0, 1);
    assertThat(cells(summary, 1)).containsExactly(9, Double.NaN, 0, 0);
    assertThat(summary.rows().weight(0)).isEqualTo(0.1);
    assertThat(summary.text(0, 0)).isEqualTo("naïve\n");
    assertThat(summary.text(1, 0)).isNull();
    assertThat(summary.rowsSeen()).isEqualTo(3);
    assertThat(summary.rowsWithoutLabel()).isEqualTo(1);
    assertThat(summary.statistics(0).mean()).isCloseTo(27 / 3.1, within(1e-7));
    assertThat(summary.statistics(1).missingWeight()).isEqualTo(3);
  }

  @Test
  void survivesSaving() throws IOException {
    assertIsSample(read(bytes(sample())));
    assertThat(read(bytes(new StreamSummary(plane(1), RUN).summary())).size()).isZero();
  }

  @Test
  void opensAFileOfVersion1() throws IOException {
    try (InputStream saved = SavedSummaryTest.class.getResourceAsStream("version-1.coreset")) {
      assertIsSample(Summary.read(saved));
    }
  }

  /** One column of 0 to 99 and a wild 99999, all kept. */
  @Test
  void opensAFileWithRobustScaling() throws IOException {
    try (InputStream saved = SavedSummaryTest.class.getResourceAsStream("robust.coreset")) {
      Summary summary = Summary.read(saved);
      assertThat(summary.scaling()).isEqualTo(Scaling.ROBUST);
      Row point = new Row();
      summary.points().read(99, point);
      assertThat(point.toArray(1)[0]).isCloseTo(1, within(1e-9));
    }
  }

  @Test
  void survivesJavaSerialisation() throws Exception {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream output = new ObjectOutputStream(bytes)) {
      output.writeObject(sample());
    }
    assertIsSample(
        (Summary)
            new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject());
  }

  @Test
  void noticesEveryTruncationAndEveryChangedByte() throws IOException {
    byte[] saved = bytes(sample());
    for (int at = 0; at < saved.length; at++) {
      byte[] cut = Arrays.copyOf(saved, at);
      assertThatIOException().isThrownBy(() -> read(cut)).withMessageContaining("truncated");
      byte[] changed = saved.clone();
      changed[at] ^= 0x40;
      assertThatIOException().isThrownBy(() -> read(changed));
    }
  }

  @Test
  void namesWhatIsWrong() throws IOException {
    byte[] saved = bytes(sample());
    Map.of(
            "not a saved summary", "@relation x".getBytes(StandardCharsets.UTF_8),
            "version 2", ByteBuffer.wrap(saved.clone()).putInt(8, 2).array(),
            "truncated", ByteBuffer.wrap(saved.clone()).putInt(12, Integer.MAX_VALUE).array(),
            "checksum", ByteBuffer.wrap(saved.clone()).putInt(40, 77).array(),
            "other data follows", Arrays.copyOf(saved, saved.length + 1))
        .forEach(
            (cause, file) ->
                assertThatIOException().isThrownBy(() -> read(file)).withMessageContaining(cause));
  }

  @Test
  void aFalseFieldUnderARightChecksumIsRefusedOrHarmless() throws IOException {
    byte[] body = SummaryEncoder.encode(sample());
    int refused = 0;
    for (int at = 0; at + 4 <= body.length; at++) {
      for (int value : new int[] {Integer.MAX_VALUE, -1, -2, 0, 0x41700000}) {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        Envelope.seal(ByteBuffer.wrap(body.clone()).putInt(at, value).array(), file);
        try {
          Summary summary = read(file.toByteArray());
          assertThat(summary.encoding().features()).isLessThan(COLUMNS.size());
          assertThat(weight(summary.rows())).isPositive();
        } catch (IOException e) {
          assertThat(e).hasMessageStartingWith("The summary is corrupt: ");
          refused++;
        }
      }
    }
    assertThat(refused).isGreaterThan(body.length);
  }
}
