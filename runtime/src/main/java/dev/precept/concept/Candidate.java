package dev.precept.concept;

import java.lang.reflect.Executable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A method, constructor or customization that may implement an operation.
 *
 * @param receiver a customization's receiver type, or else the class being dispatched on
 * @param parameters those that take the operation's arguments
 * @param member none for a customization of the concept, which generated code calls
 * @param position the index of such a customization among the operation's
 */
record Candidate(
    Class<?> receiver, List<Class<?>> parameters, @Nullable Executable member, int position) {

  static Candidate own(Executable member, Class<?> type) {
    return new Candidate(type, List.of(member.getParameterTypes()), member, -1);
  }

  static Candidate customization(Executable member, Class<?> receiver) {
    List<Class<?>> all = List.of(member.getParameterTypes());
    return new Candidate(receiver, all.subList(1, all.size()), member, -1);
  }

  /** Whether {@code other} could take any arguments that this one can. */
  boolean isAtLeastAsSpecificAs(Candidate other) {
    for (int i = 0; i < parameters.size(); i++) {
      if (!Conversions.isSubtype(parameters.get(i), other.parameters.get(i))) {
        return false;
      }
    }
    return true;
  }
}
