package org.coresets.tribuo;

import com.google.protobuf.Any;
import com.google.protobuf.InvalidProtocolBufferException;
import com.oracle.labs.mlrg.olcut.provenance.ConfiguredObjectProvenance;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.coresets.quality.QualityReport;
import org.jspecify.annotations.Nullable;
import org.tribuo.Example;
import org.tribuo.ImmutableDataset;
import org.tribuo.ImmutableFeatureMap;
import org.tribuo.ImmutableOutputInfo;
import org.tribuo.Output;
import org.tribuo.OutputFactory;
import org.tribuo.Tribuo;
import org.tribuo.protos.core.DatasetProto;
import org.tribuo.provenance.DataProvenance;

/**
 * Weighted copies of some examples, in their original order, that stand for a whole data set. It
 * has the whole set's feature and output maps, so ids agree and no label vanishes. It does not keep
 * the whole set in memory.
 *
 * @param <T> the output type
 */
public final class CoresetDataset<T extends Output<T>> extends ImmutableDataset<T> {
  private static final long serialVersionUID = 1L;

  private final transient @Nullable QualityReport report;

  private CoresetDataset(
      DataProvenance source,
      OutputFactory<T> factory,
      ImmutableFeatureMap features,
      ImmutableOutputInfo<T> outputs,
      List<Example<T>> examples,
      @Nullable QualityReport report) {
    super(source, factory, Tribuo.VERSION, features, outputs, examples, false);
    this.report = report;
  }

  static <T extends Output<T>> CoresetDataset<T> of(
      DatasetSummary<T> summary, WeightScale scale, ConfiguredObjectProvenance summarizer) {
    DatasetRows<T> data = summary.data();
    return new CoresetDataset<>(
        CoresetProvenance.of(data.dataset().getProvenance(), summarizer, summary.outcome()),
        data.dataset().getOutputFactory(),
        data.features(),
        data.outputs(),
        summary.examples(scale),
        summary.report());
  }

  /** The given copies of examples. */
  static <T extends Output<T>> CoresetDataset<T> of(
      DatasetRows<T> data, List<Example<T>> copies, ConfiguredObjectProvenance chooser) {
    CoresetProvenance source =
        CoresetProvenance.of(data.dataset().getProvenance(), chooser, Map.of());
    return new CoresetDataset<>(
        source, data.dataset().getOutputFactory(), data.features(), data.outputs(), copies, null);
  }

  /** For Tribuo's deserialisation. Call {@link org.tribuo.Dataset#deserialize} instead. */
  public static CoresetDataset<?> deserializeFromProto(int version, String className, Any message)
      throws InvalidProtocolBufferException {
    return copyOf(ImmutableDataset.deserializeFromProto(version, className, message));
  }

  private static <T extends Output<T>> CoresetDataset<T> copyOf(ImmutableDataset<T> loaded) {
    return new CoresetDataset<>(
        loaded.getSourceProvenance(),
        loaded.getOutputFactory(),
        loaded.getFeatureIDMap(),
        loaded.getOutputIDInfo(),
        loaded.getData(),
        null);
  }

  /**
   * The measured error. Empty if nothing was measured, or after loading, as a saved summary keeps
   * only the figures in the {@linkplain #getSourceProvenance provenance}.
   */
  public Optional<QualityReport> getReport() {
    return Optional.ofNullable(report);
  }

  /** Which data was summarised, and how. */
  @Override
  public CoresetProvenance getSourceProvenance() {
    return (CoresetProvenance) super.getSourceProvenance();
  }

  @Override
  public DatasetProto serialize() {
    return super.serialize().toBuilder().setClassName(CoresetDataset.class.getName()).build();
  }

  @Override
  public String toString() {
    return "CoresetDataset(%d of %d examples)"
        .formatted(size(), getSourceProvenance().getDatasetProvenance().getNumExamples());
  }
}
