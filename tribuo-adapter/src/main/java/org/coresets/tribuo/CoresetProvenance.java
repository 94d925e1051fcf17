package org.coresets.tribuo;

import com.oracle.labs.mlrg.olcut.provenance.ConfiguredObjectProvenance;
import com.oracle.labs.mlrg.olcut.provenance.Provenance;
import com.oracle.labs.mlrg.olcut.provenance.primitives.StringProvenance;
import com.oracle.labs.mlrg.olcut.util.Pair;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.tribuo.provenance.DataProvenance;
import org.tribuo.provenance.DatasetProvenance;

/** Where a {@link CoresetDataset} comes from: the whole data set, and what summarised it. */
public final class CoresetProvenance implements DataProvenance {
  private static final long serialVersionUID = 1L;
  private static final String DATASET = "dataset";
  private static final String SUMMARIZER = "summarizer";

  private final Map<String, Provenance> parts;

  /** For Tribuo's deserialisation. */
  public CoresetProvenance(Map<String, Provenance> parts) {
    this.parts = new TreeMap<>(parts);
  }

  static CoresetProvenance of(
      DatasetProvenance dataset,
      ConfiguredObjectProvenance summarizer,
      Map<String, Provenance> outcome) {
    Map<String, Provenance> parts = new HashMap<>(outcome);
    parts.put(CLASS_NAME, new StringProvenance(CLASS_NAME, CoresetDataset.class.getName()));
    parts.put(DATASET, dataset);
    parts.put(SUMMARIZER, summarizer);
    return new CoresetProvenance(parts);
  }

  /** The provenance of the whole data set. */
  public DatasetProvenance getDatasetProvenance() {
    return part(DATASET, DatasetProvenance.class);
  }

  /** The options and seed that chose the examples. */
  public ConfiguredObjectProvenance getSummarizerProvenance() {
    return part(SUMMARIZER, ConfiguredObjectProvenance.class);
  }

  private <P extends Provenance> P part(String name, Class<P> type) {
    return type.cast(Objects.requireNonNull(parts.get(name), name));
  }

  @Override
  public String getClassName() {
    return CoresetDataset.class.getName();
  }

  @Override
  public Iterator<Pair<String, Provenance>> iterator() {
    return parts.entrySet().stream()
        .map(part -> new Pair<>(part.getKey(), part.getValue()))
        .iterator();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof CoresetProvenance that && parts.equals(that.parts);
  }

  @Override
  public int hashCode() {
    return parts.hashCode();
  }

  @Override
  public String toString() {
    return generateString("Coreset");
  }
}
