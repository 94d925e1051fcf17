package org.coresets.tribuo;

import com.oracle.labs.mlrg.olcut.config.ConfigurationData;
import com.oracle.labs.mlrg.olcut.config.ConfigurationManager;
import com.oracle.labs.mlrg.olcut.config.PropertyException;
import com.oracle.labs.mlrg.olcut.provenance.Provenance;
import com.oracle.labs.mlrg.olcut.provenance.ProvenanceUtil;
import java.util.List;
import java.util.Map;
import org.tribuo.Dataset;
import org.tribuo.Model;
import org.tribuo.Output;
import org.tribuo.Trainer;
import org.tribuo.classification.ensemble.AdaBoostTrainer;
import org.tribuo.ensemble.BaggingTrainer;

/** Calls the trainers that ours wrap. */
final class InnerTrainers {
  private InnerTrainers() {}

  /** Trains at the given invocation count, if the trainer lets one be set. */
  static <T extends Output<T>> Model<T> train(
      Trainer<T> trainer, Dataset<T> data, Map<String, Provenance> runProvenance, int invocation) {
    Trainer<T> repeatable = repeatable(trainer);
    try {
      repeatable.setInvocationCount(invocation);
    } catch (UnsupportedOperationException e) {
      return repeatable.train(data, runProvenance);
    }
    return repeatable.train(data, runProvenance, invocation);
  }

  /**
   * An ensemble also draws on its members' trainer's invocation count, which it gives no way to
   * set. A new copy starts that at 0.
   */
  private static <T extends Output<T>> Trainer<T> repeatable(Trainer<T> trainer) {
    if (!(trainer instanceof BaggingTrainer || trainer instanceof AdaBoostTrainer)) {
      return trainer;
    }
    List<ConfigurationData> parts = ProvenanceUtil.extractConfiguration(trainer.getProvenance());
    try (ConfigurationManager manager = new ConfigurationManager()) {
      manager.addConfiguration(parts);
      @SuppressWarnings("unchecked") // The first part is the trainer's own configuration.
      Trainer<T> copy = (Trainer<T>) manager.lookup(parts.get(0).getName());
      return copy;
    } catch (PropertyException e) {
      // What cannot be configured from its provenance could not be retrained from it either.
      return trainer;
    }
  }
}
