package weka.clusterers;

/** Weka's conformance tests, at a size below their 20 rows. */
public class CoresetEMUpdateableTest extends AbstractClustererTest {
  public CoresetEMUpdateableTest(String name) {
    super(name);
  }

  @Override
  public Clusterer getClusterer() {
    CoresetEMUpdateable clusterer = new CoresetEMUpdateable();
    clusterer.setNumClusters(2);
    clusterer.setSize(12);
    return clusterer;
  }
}
