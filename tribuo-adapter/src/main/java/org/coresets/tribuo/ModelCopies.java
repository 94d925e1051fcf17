package org.coresets.tribuo;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.Map;
import org.tribuo.Model;
import org.tribuo.ensemble.WeightedEnsembleModel;
import org.tribuo.provenance.EnsembleModelProvenance;
import org.tribuo.provenance.ModelProvenance;

/** Changes the provenance of any trainer's model, for which Tribuo has no public way. */
final class ModelCopies {
  private ModelCopies() {}

  /** A copy of the same class, with another provenance. */
  @SuppressWarnings("unchecked") // A model's copy has the model's class.
  static <M extends Model<?>> M withProvenance(M model, ModelProvenance provenance) {
    ModelProvenance full =
        model.getProvenance() instanceof EnsembleModelProvenance ensemble
            ? new EnsembleModelProvenance(
                provenance.getClassName(),
                provenance.getTrainingTime(),
                provenance.getDatasetProvenance(),
                provenance.getTrainerProvenance(),
                Map.copyOf(provenance.getInstanceProvenance().getMap()),
                ensemble.getMemberProvenance())
            : provenance;
    try {
      Method copy = Model.class.getDeclaredMethod("copy", String.class, ModelProvenance.class);
      copy.setAccessible(true);
      Object copied = copy.invoke(model, model.getName(), full);
      if (model instanceof WeightedEnsembleModel) {
        // Its copy gives all members the same weight.
        Field weights = WeightedEnsembleModel.class.getDeclaredField("weights");
        weights.setAccessible(true);
        weights.set(copied, weights.get(model));
      }
      return (M) copied;
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("Could not copy the " + model.getClass().getName(), e);
    }
  }
}
