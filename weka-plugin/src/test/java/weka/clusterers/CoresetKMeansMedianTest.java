package weka.clusterers;

import org.coresets.weka.CentroidObjective;

/** Weka's own checks of another cost, at a size that makes the scheme sample. */
public class CoresetKMeansMedianTest extends AbstractClustererTest {
  public CoresetKMeansMedianTest(String name) {
    super(name);
  }

  @Override
  public Clusterer getClusterer() {
    CoresetKMeans clusterer = new CoresetKMeans();
    clusterer.setObjective(CentroidObjective.K_MEDIAN);
    clusterer.setSize(12);
    return clusterer;
  }
}
