package weka.knowledgeflow.steps;

import java.util.List;
import org.coresets.weka.internal.stream.StreamStep;
import org.jspecify.annotations.NullMarked;
import weka.clusterers.AbstractClusterer;
import weka.clusterers.CoresetKMeansUpdateable;
import weka.clusterers.UpdateableClusterer;
import weka.core.Instance;
import weka.core.Instances;
import weka.gui.knowledgeflow.KFGUIConsts;
import weka.knowledgeflow.Data;
import weka.knowledgeflow.StepManager;

/** Trains an updateable clusterer on a stream of instances, which Weka's clusterer step ignores. */
@NullMarked
@KFStep(
    name = "IncrementalClusterer",
    category = "Coresets",
    toolTipText = "Trains an updateable clusterer on a stream of any length",
    iconPath = KFGUIConsts.BASE_ICON_PATH + "DefaultClusterer.gif")
public final class IncrementalClusterer extends StreamStep {
  private static final long serialVersionUID = 1L;

  private weka.clusterers.Clusterer clusterer = new CoresetKMeansUpdateable();

  /** Returns the clusterer to train. */
  public weka.clusterers.Clusterer getClusterer() {
    return clusterer;
  }

  /** Sets the clusterer to train. */
  public void setClusterer(weka.clusterers.Clusterer clusterer) {
    this.clusterer = clusterer;
  }

  /** The tool tip in the GUI. */
  public String clustererTipText() {
    return "The updateable clusterer to train.";
  }

  @Override
  public List<String> getOutgoingConnectionTypes() {
    return List.of(StepManager.CON_TEXT, StepManager.CON_BATCH_CLUSTERER);
  }

  @Override
  protected Receiver open(Instances format) throws Exception {
    weka.clusterers.Clusterer model = AbstractClusterer.makeCopy(clusterer);
    if (!(model instanceof UpdateableClusterer updateable)) {
      throw new IllegalArgumentException(model.getClass().getSimpleName() + " is not updateable");
    }
    model.buildClusterer(format);
    return new Receiver() {
      @Override
      public void accept(Instance instance) throws Exception {
        updateable.updateClusterer(instance);
      }

      @Override
      public void finish() throws Exception {
        updateable.updateFinished();
        Data text = new Data(StepManager.CON_TEXT, model.toString());
        text.setPayloadElement(
            StepManager.CON_AUX_DATA_TEXT_TITLE, "Model: " + model.getClass().getSimpleName());
        send(text);
        Data trained = new Data(StepManager.CON_BATCH_CLUSTERER, model);
        trained.setPayloadElement(StepManager.CON_AUX_DATA_TRAININGSET, format);
        send(trained);
      }
    };
  }
}
