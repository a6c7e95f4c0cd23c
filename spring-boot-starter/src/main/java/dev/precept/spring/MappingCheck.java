package dev.precept.spring;

import dev.precept.access.Access;
import dev.precept.access.Checkpoint;
import dev.precept.access.Securable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One mapping's requirement, prepared so that it can be checked quickly. */
final class MappingCheck {
  private record OnArgument(int index, Checkpoint checkpoint) {}

  private final Set<Set<String>> generalClauses;
  private final @Nullable Checkpoint general;
  private final List<OnArgument> onArguments = new ArrayList<>();
  private final boolean isOfMapping;

  MappingCheck(Requirement required, boolean isOfMapping) {
    this.isOfMapping = isOfMapping;
    generalClauses = required.clauses().getOrDefault(Requirement.GENERAL, Set.of());
    general = generalClauses.isEmpty() ? null : checkpointOf(generalClauses);
    required
        .clauses()
        .tailMap(0)
        .forEach((index, clauses) -> onArguments.add(new OnArgument(index, checkpointOf(clauses))));
  }

  /** False for a handler that was registered by hand, with no mapping annotation. */
  boolean isOfMapping() {
    return isOfMapping;
  }

  boolean isNone() {
    return general == null && !needsArguments();
  }

  boolean needsArguments() {
    return !onArguments.isEmpty();
  }

  /** Whether {@link #requireGeneral} would pass. Audit listeners do not hear of this. */
  boolean wouldPassGeneral() {
    for (Set<String> clause : generalClauses) {
      if (!isMet(clause)) {
        return false;
      }
    }
    return true;
  }

  void requireGeneral() {
    if (general != null) {
      general.require();
    }
  }

  void require(@Nullable Object[] arguments) {
    requireGeneral();
    for (OnArgument each : onArguments) {
      each.checkpoint.require(
          arguments[each.index] instanceof Securable resource ? resource : null);
    }
  }

  private static boolean isMet(Set<String> clause) {
    for (String permission : clause) {
      if (Access.explain(permission).allowed()) {
        return true;
      }
    }
    return false;
  }

  private static Checkpoint checkpointOf(Set<Set<String>> clauses) {
    Checkpoint all = null;
    for (Set<String> clause : clauses) {
      String[] choices = clause.toArray(String[]::new);
      all = all == null ? Checkpoint.anyOf(choices) : all.andAnyOf(choices);
    }
    return Objects.requireNonNull(all);
  }
}
