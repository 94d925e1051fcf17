package weka.clusterers;

/** Weka's conformance tests. */
public class WeightedKMeansTest extends AbstractClustererTest {
  public WeightedKMeansTest(String name) {
    super(name);
  }

  @Override
  public Clusterer getClusterer() {
    return new WeightedKMeans();
  }
}
