package dev.precept.processor.interpreter;

import dev.precept.processor.interpreter.code.MethodDef;
import java.util.ArrayList;
import java.util.List;

/** Ends a run. These are frequent and never shown, so they carry no stack trace. */
public abstract class AbortException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private record Place(MethodDef method, int instruction) {}

  // Innermost first.
  private final transient List<Place> places = new ArrayList<>();

  protected AbortException(String message) {
    super(message, null, false, false);
  }

  /** Positive if this came from later in the same code than the other, and 0 if that is unclear. */
  public int comparePlace(AbortException other) {
    for (int mine = places.size() - 1, theirs = other.places.size() - 1;
        mine >= 0 && theirs >= 0;
        mine--, theirs--) {
      if (!places.get(mine).method.equals(other.places.get(theirs).method)) {
        return 0;
      } else if (places.get(mine).instruction != other.places.get(theirs).instruction) {
        return places.get(mine).instruction - other.places.get(theirs).instruction;
      }
    }
    return 0;
  }

  void leave(MethodDef method, int instruction) {
    places.add(new Place(method, instruction));
  }
}
