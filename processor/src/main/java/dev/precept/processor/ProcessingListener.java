package dev.precept.processor;

import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;

/** Notices when javac runs no processor because of errors in the source, not the set-up. */
final class ProcessingListener implements TaskListener {
  private boolean awaitsRound;

  @Override
  public void started(TaskEvent event) {
    switch (event.getKind()) {
      case ANNOTATION_PROCESSING -> awaitsRound = true;
      case ANNOTATION_PROCESSING_ROUND -> awaitsRound = false;
      default -> {}
    }
  }

  /** Whether javac set out to run processors, and gave up before the first round. */
  boolean wasAbandoned() {
    return awaitsRound;
  }
}
