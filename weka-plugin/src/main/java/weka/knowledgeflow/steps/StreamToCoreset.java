package weka.knowledgeflow.steps;

import java.util.List;
import org.coresets.weka.internal.stream.StreamStep;
import org.jspecify.annotations.NullMarked;
import weka.core.Instance;
import weka.core.Instances;
import weka.filters.unsupervised.instance.ClusteringCoreset;
import weka.gui.knowledgeflow.KFGUIConsts;
import weka.knowledgeflow.Data;
import weka.knowledgeflow.StepManager;

/**
 * Summarises a stream of instances with a coreset filter, and sends the summary on as a data set.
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
    return List.of(StepManager.CON_DATASET, StepManager.CON_TRAININGSET);
  }

  @Override
  protected Receiver open(Instances format) throws Exception {
    weka.filters.Filter running = weka.filters.Filter.makeCopy(filter);
    running.setInputFormat(format);
    return new Receiver() {
      @Override
      public void accept(Instance instance) throws Exception {
        running.input(instance);
      }

      @Override
      public void finish() throws Exception {
        Instances summary = weka.filters.Filter.useFilter(format, running);
        for (String connection : getOutgoingConnectionTypes()) {
          send(new Data(connection, summary));
        }
      }
    };
  }
}
