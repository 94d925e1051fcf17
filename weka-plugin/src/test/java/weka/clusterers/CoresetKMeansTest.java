package weka.clusterers;

/** Weka's conformance tests, at a size below their 20 rows. */
public class CoresetKMeansTest extends AbstractClustererTest {
  public CoresetKMeansTest(String name) {
    super(name);
  }

  @Override
  public Clusterer getClusterer() {
    CoresetKMeans clusterer = new CoresetKMeans();
    clusterer.setSize(12);
    return clusterer;
  }
}
