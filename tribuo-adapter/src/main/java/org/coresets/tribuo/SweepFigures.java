package org.coresets.tribuo;

import com.oracle.labs.mlrg.olcut.provenance.Provenance;
import com.oracle.labs.mlrg.olcut.provenance.primitives.DoubleProvenance;
import com.oracle.labs.mlrg.olcut.provenance.primitives.StringProvenance;
import java.util.HashMap;
import java.util.Map;
import java.util.logging.Logger;
import org.coresets.kmeans.KMeansSweep;
import org.coresets.mixture.MixtureSweep;

/** What provenance records of a choice of k: the verdict, and figures such as "coreset-cost-3". */
final class SweepFigures {
  private static final Logger LOGGER = Logger.getLogger(SweepFigures.class.getPackageName());

  private final Map<String, Provenance> figures = new HashMap<>();

  private SweepFigures(String verdict) {
    LOGGER.info(verdict);
    figures.put("coreset-choice", new StringProvenance("coreset-choice", verdict));
  }

  static Map<String, Provenance> of(KMeansSweep sweep) {
    SweepFigures all = new SweepFigures(sweep.verdict());
    for (int k = 1; k <= sweep.largest(); k++) {
      all.add("cost", k, sweep.cost(k));
      all.add("silhouette", k, sweep.silhouette(k));
      all.add("separation", k, sweep.separation(k));
    }
    return all.figures;
  }

  static Map<String, Provenance> of(MixtureSweep sweep) {
    SweepFigures all = new SweepFigures(sweep.verdict());
    for (int k : sweep.tried()) {
      all.add("bic", k, sweep.bic(k));
    }
    return all.figures;
  }

  private void add(String figure, int k, double value) {
    if (!Double.isNaN(value)) {
      String name = "coreset-" + figure + "-" + k;
      figures.put(name, new DoubleProvenance(name, value));
    }
  }
}
