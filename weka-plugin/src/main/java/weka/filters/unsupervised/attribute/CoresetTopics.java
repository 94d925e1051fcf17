package weka.filters.unsupervised.attribute;

import java.util.List;
import java.util.stream.IntStream;
import org.coresets.data.Row;
import org.coresets.data.Rows;
import org.coresets.encoding.ColumnKind;
import org.coresets.encoding.Scaling;
import org.coresets.run.Run;
import org.coresets.topics.Lda;
import org.coresets.topics.TopicModel;
import org.coresets.weka.internal.cli.CommandLine;
import org.coresets.weka.internal.linear.ComponentFilter;
import org.coresets.weka.internal.linear.LinearOptions;
import org.coresets.weka.internal.options.OptionTable;
import org.coresets.weka.internal.options.Setting;
import org.coresets.weka.internal.scheme.FilterReports;
import org.coresets.weka.internal.scheme.References;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;
import weka.core.Instances;
import weka.core.OptionMetadata;

/** Replaces word counts by the shares of a few topics, learnt by LDA on a coreset. */
@NullMarked
public final class CoresetTopics extends ComponentFilter {
  private static final long serialVersionUID = 1L;
  private static final int PRINTED_WORDS = 10;

  private static final Setting<Integer> TOPICS = Setting.count("M", 10, 1, "The number of topics.");
  private static final Setting<Integer> POLISH =
      Setting.count(
          "polish",
          Lda.DEFAULT_POLISHING_PASSES,
          0,
          "The passes over all rows, after training on the summary. They place the words that it lacks.");

  private @Nullable TopicModel model;
  private String topWords = "";

  /** The description in the GUI. */
  public String globalInfo() {
    return References.after(
        "Latent Dirichlet allocation for many documents. Use it after StringToWordVector -C. It learns"
            + " topics on a small weighted subset of the rows (a coreset), polishes them on all, prints"
            + " their top words, and gives each row its share of each topic. Every numeric attribute"
            + " counts as a word. The class, nominal attributes and texts follow the shares unchanged.",
        this);
  }

  @Override
  protected void declareOptions(OptionTable table) {
    table.add(TOPICS, POLISH);
    super.declareOptions(table);
  }

  @Override
  protected List<ColumnKind> columnKinds(Instances header) {
    return LinearOptions.numericPredictors(
        header, "; turn texts into word counts with StringToWordVector first");
  }

  @Override
  protected boolean usesCategories() {
    return false;
  }

  @Override
  protected Scaling scaling() {
    return Scaling.NONE;
  }

  @Override
  protected String prefix() {
    return "topic";
  }

  @Override
  protected double[][] fit(Rows points, Run run) {
    LinearOptions.requireRoom(getSize(), getTopics(), "-M " + getTopics());
    Lda lda = Lda.of(getTopics()).withPolishingPasses(getPolishingPasses());
    model = lda.fit(summarize(lda.objective(), points, run), run);
    topWords = describe(model, getInputFormat());
    FilterReports.say(this, topWords);
    return model.topics();
  }

  private String describe(TopicModel fitted, Instances header) {
    List<ColumnKind> kinds = columnKinds(header);
    int[] words =
        IntStream.range(0, kinds.size()).filter(c -> kinds.get(c) == ColumnKind.NUMERIC).toArray();
    StringBuilder text = new StringBuilder();
    for (int topic = 0; topic < getTopics(); topic++) {
      text.append(prefix()).append(topic + 1).append(':');
      for (int word : fitted.topWords(topic, PRINTED_WORDS)) {
        text.append(' ').append(header.attribute(words[word]).name());
      }
      text.append('\n');
    }
    return text.toString();
  }

  @Override
  protected double[] coordinates(Row point) {
    return model().shares(point);
  }

  /** The topics, over the numeric attributes. */
  public TopicModel model() {
    if (model == null) {
      throw new IllegalStateException("No batch has been filtered yet");
    }
    return model;
  }

  /** Each topic's top words, once a batch has been filtered. */
  @Override
  public String toString() {
    return model == null ? super.toString() : topWords;
  }

  /** Returns the number of topics. */
  @OptionMetadata(displayName = "topics", description = "The number of topics", displayOrder = 10)
  public int getTopics() {
    return settings().get(TOPICS);
  }

  /** Sets the number of topics. */
  public void setTopics(int topics) {
    settings().set(TOPICS, topics);
  }

  /** The tool tip in the GUI. */
  public String topicsTipText() {
    return TOPICS.help();
  }

  /** Returns the number of passes over all rows. */
  @OptionMetadata(
      displayName = "polishingPasses",
      description = "The passes over all rows, after training on the summary",
      displayOrder = 80,
      category = "Advanced")
  public int getPolishingPasses() {
    return settings().get(POLISH);
  }

  /** Sets the number of passes over all rows. */
  public void setPolishingPasses(int passes) {
    settings().set(POLISH, passes);
  }

  /** The tool tip in the GUI. */
  public String polishingPassesTipText() {
    return POLISH.help();
  }

  @Override
  public void run(Object scheme, String[] arguments) {
    CommandLine.run(scheme, arguments);
  }

  /** Runs the scheme with Weka's usual arguments. */
  public static void main(String[] arguments) {
    CommandLine.run(new CoresetTopics(), arguments);
  }
}
