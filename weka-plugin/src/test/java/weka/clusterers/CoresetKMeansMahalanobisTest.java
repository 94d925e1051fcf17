package weka.clusterers;

import org.coresets.clustering.Divergence;

/** Weka's own checks of another cost, at a size that makes the scheme sample. */
public class CoresetKMeansMahalanobisTest extends AbstractClustererTest {
  public CoresetKMeansMahalanobisTest(String name) {
    super(name);
  }

  @Override
  public Clusterer getClusterer() {
    CoresetKMeans clusterer = new CoresetKMeans();
    clusterer.setDivergence(Divergence.MAHALANOBIS);
    clusterer.setSize(12);
    return clusterer;
  }
}
