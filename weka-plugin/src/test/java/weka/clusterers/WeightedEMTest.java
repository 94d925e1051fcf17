package weka.clusterers;

/** Weka's conformance tests. */
public class WeightedEMTest extends AbstractClustererTest {
  public WeightedEMTest(String name) {
    super(name);
  }

  @Override
  public Clusterer getClusterer() {
    return new WeightedEM();
  }
}
