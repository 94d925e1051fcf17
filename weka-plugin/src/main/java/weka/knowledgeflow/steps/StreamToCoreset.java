package weka.knowledgeflow.steps;

import java.util.List;
import org.coresets.quality.Measurement;
import org.coresets.quality.QualityReport;
import org.coresets.weka.internal.scheme.FilterScheme;
import org.coresets.weka.internal.stream.StreamStep;
import org.jspecify.annotations.NullMarked;
import weka.core.Instance;
import weka.core.Instances;
import weka.filters.unsupervised.instance.ClusteringCoreset;
import weka.gui.knowledgeflow.KFGUIConsts;
import weka.knowledgeflow.Data;
import weka.knowledgeflow.StepManager;

/**
 * Summarises a stream of instances with a coreset filter, and sends the summary on as a data set,
 * and its measured error as a text.
 *
 * <p>Weka's own filter step takes a stream only for a {@code StreamableFilter}. The coreset filters
 * cannot claim to be one: {@code MultiFilter} would then never collect their rows.
 */
@NullMarked
@KFStep(
    name = "StreamToCoreset",
    category = "Coresets",
    toolTipText = "Summarises a stream of any length as a small weighted data set",
    iconPath = KFGUIConsts.BASE_ICON_PATH + "DefaultFilter.gif")
public final class StreamToCoreset extends StreamStep {
  private static final long serialVersionUID = 1L;

  private weka.filters.Filter filter = new ClusteringCoreset();

  /** Returns the filter that chooses the rows. */
  public weka.filters.Filter getFilter() {
    return filter;
  }

  /** Sets the filter that chooses the rows. */
  public void setFilter(weka.filters.Filter filter) {
    this.filter = filter;
  }

  /** The tool tip in the GUI. */
  public String filterTipText() {
    return "The coreset filter that chooses the rows.";
  }

  @Override
  public List<String> getOutgoingConnectionTypes() {
    return List.of(StepManager.CON_DATASET, StepManager.CON_TRAININGSET, StepManager.CON_TEXT);
  }

  @Override
  public String getCustomEditorForStep() {
    return "org.coresets.weka.internal.explorer.StreamStepDialog";
  }

  @Override
  protected Receiver open(Instances format) throws Exception {
    weka.filters.Filter running = weka.filters.Filter.makeCopy(filter);
    if (running instanceof FilterScheme scheme
        && scheme.getReport() == Measurement.NONE
        && getStepManager().numOutgoingConnectionsOfType(StepManager.CON_TEXT) > 0) {
      scheme.setReport(Measurement.SAMPLE);
    }
    running.setInputFormat(format);
    return new Receiver() {
      private long rows;

      @Override
      public void accept(Instance instance) throws Exception {
        running.input(instance);
        rows++;
      }

      @Override
      public void finish() throws Exception {
        Instances summary = weka.filters.Filter.useFilter(format, running);
        send(new Data(StepManager.CON_DATASET, summary));
        send(new Data(StepManager.CON_TRAININGSET, summary));
        String text =
            "Kept %s of %s rows of %s\n".formatted(summary.size(), rows, format.relationName());
        if (running instanceof FilterScheme scheme) {
          text += scheme.qualityReport().map(QualityReport::brief).orElse("");
        }
        getStepManager().logBasic(text.strip());
        Data report = new Data(StepManager.CON_TEXT, text);
        report.setPayloadElement(
            StepManager.CON_AUX_DATA_TEXT_TITLE, "Coreset: " + format.relationName());
        send(report);
      }
    };
  }
}
