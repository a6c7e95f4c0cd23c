package dev.precept.processor.diagnostic;

import java.util.List;

/** A quick fix. An editor offers it only if every edit has a place in the finding's file. */
public record SuggestedFix(String title, List<Edit> edits) {
  public SuggestedFix {
    edits = List.copyOf(edits);
  }
}
