package weka.clusterers;

/** Weka's conformance tests, at a size below their 20 rows. */
public class CoresetEMTest extends AbstractClustererTest {
  public CoresetEMTest(String name) {
    super(name);
  }

  @Override
  public Clusterer getClusterer() {
    CoresetEM clusterer = new CoresetEM();
    clusterer.setNumClusters(2);
    clusterer.setSize(12);
    return clusterer;
  }
}
