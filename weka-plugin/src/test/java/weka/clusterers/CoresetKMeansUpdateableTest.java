package weka.clusterers;

/** Weka's conformance tests, at a size below their 20 rows. */
public class CoresetKMeansUpdateableTest extends AbstractClustererTest {
  public CoresetKMeansUpdateableTest(String name) {
    super(name);
  }

  @Override
  public Clusterer getClusterer() {
    CoresetKMeansUpdateable clusterer = new CoresetKMeansUpdateable();
    clusterer.setSize(12);
    return clusterer;
  }
}
