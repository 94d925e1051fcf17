package weka.clusterers;

/** Weka's own checks, at a size that makes the scheme sample. */
public class CoresetDPMeansTest extends AbstractClustererTest {
  public CoresetDPMeansTest(String name) {
    super(name);
  }

  @Override
  public Clusterer getClusterer() {
    CoresetDPMeans clusterer = new CoresetDPMeans();
    clusterer.setSize(12);
    return clusterer;
  }
}
