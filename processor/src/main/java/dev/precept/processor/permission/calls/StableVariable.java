package dev.precept.processor.permission.calls;

import com.sun.source.tree.Tree;
import java.util.Optional;
import javax.lang.model.element.Element;
import org.jspecify.annotations.Nullable;

/**
 * A variable that never changes, so that a permission checked on it stays valid.
 *
 * @param element the variable, or the class whose {@code this} it is
 * @param scope for a referenced method's parameter, the method reference
 * @param owner for an instance field, the variable that refers to the object
 */
record StableVariable(Element element, @Nullable Tree scope, @Nullable StableVariable owner) {
  static StableVariable of(Element element) {
    return new StableVariable(element, null, null);
  }

  static StableVariable parameterOf(Tree reference, Element parameter) {
    return new StableVariable(parameter, reference, null);
  }

  StableVariable field(Element field) {
    return new StableVariable(field, null, this);
  }

  /** The {@code a} of {@code a.b.c}. */
  StableVariable root() {
    return owner == null ? this : owner.root();
  }

  /** This variable as reached from {@code to}, if it is {@code from} or is reached from it. */
  Optional<StableVariable> rebased(StableVariable from, StableVariable to) {
    if (equals(from)) {
      return Optional.of(to);
    }
    return owner == null
        ? Optional.empty()
        : owner.rebased(from, to).map(object -> object.field(element));
  }
}
