package weka.clusterers;

/** Weka's conformance tests, with sampling. */
public class CoresetProjectiveClusteringTest extends AbstractClustererTest {
  public CoresetProjectiveClusteringTest(String name) {
    super(name);
  }

  @Override
  public Clusterer getClusterer() {
    CoresetProjectiveClustering scheme = new CoresetProjectiveClustering();
    scheme.setSize(15);
    return scheme;
  }
}
