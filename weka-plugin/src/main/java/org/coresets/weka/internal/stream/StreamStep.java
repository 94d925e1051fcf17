package org.coresets.weka.internal.stream;

import java.util.List;
import org.jspecify.annotations.Nullable;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.WekaException;
import weka.knowledgeflow.Data;
import weka.knowledgeflow.StepManager;
import weka.knowledgeflow.steps.BaseStep;

/** A KnowledgeFlow step that takes in a whole stream of instances, and answers at its end. */
public abstract class StreamStep extends BaseStep {
  private static final long serialVersionUID = 1L;

  /** Receives one stream. */
  protected interface Receiver {
    void accept(Instance instance) throws Exception;

    /** Sends the result on. */
    void finish() throws Exception;
  }

  private transient @Nullable Receiver receiver;

  /** Prepares for a stream of this format. */
  protected abstract Receiver open(Instances format) throws Exception;

  /** Sends a payload to the steps that have this kind of connection, as their only set. */
  protected final void send(Data data) throws WekaException {
    data.setPayloadElement(StepManager.CON_AUX_DATA_SET_NUM, 1);
    data.setPayloadElement(StepManager.CON_AUX_DATA_MAX_SET_NUM, 1);
    getStepManager().outputData(data);
  }

  @Override
  public void stepInit() {
    receiver = null;
  }

  @Override
  public List<String> getIncomingConnectionTypes() {
    return getStepManager().numIncomingConnections() == 0
        ? List.of(StepManager.CON_INSTANCE)
        : List.of();
  }

  @Override
  public void processIncoming(Data data) throws WekaException {
    try {
      if (isStopRequested()) {
        getStepManager().interrupted();
      } else if (getStepManager().isStreamFinished(data)) {
        if (receiver != null) {
          receiver.finish();
        }
        receiver = null;
        getStepManager().finished();
      } else {
        Instance instance = data.getPrimaryPayload();
        if (receiver == null) {
          getStepManager().processing();
          receiver = open(instance.dataset().stringFreeStructure());
        }
        receiver.accept(instance);
      }
    } catch (Exception e) {
      throw new WekaException(e.getMessage(), e);
    }
  }
}
