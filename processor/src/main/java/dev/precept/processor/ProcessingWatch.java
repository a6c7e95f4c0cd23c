package dev.precept.processor;

import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;

/** Tells a set-up that skips the processor from errors that make javac run no processor at all. */
final class ProcessingWatch implements TaskListener {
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
