package weka.clusterers;

import org.coresets.weka.CentroidObjective;

/** Weka's own checks of another cost, at a size that makes the scheme sample. */
public class CoresetKMeansCenterTest extends AbstractClustererTest {
  public CoresetKMeansCenterTest(String name) {
    super(name);
  }

  @Override
  public Clusterer getClusterer() {
    CoresetKMeans clusterer = new CoresetKMeans();
    clusterer.setObjective(CentroidObjective.K_CENTER);
    clusterer.setSize(12);
    return clusterer;
  }
}
