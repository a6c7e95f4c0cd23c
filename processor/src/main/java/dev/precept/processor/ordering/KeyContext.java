package dev.precept.processor.ordering;

import com.palantir.javapoet.ClassName;
import dev.precept.processor.generate.Round;
import dev.precept.processor.model.Describe;
import dev.precept.processor.model.Hierarchy;
import dev.precept.processor.model.Supertypes;
import dev.precept.processor.model.Visibility;
import dev.precept.processor.path.InvalidKeyException;
import dev.precept.processor.path.PathContext;
import java.util.Optional;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;

/** The state of resolving one key of an order. */
final class KeyContext extends PathContext {
  private final OrderDeclaration declaration;
  private final Round round;

  KeyContext(OrderDeclaration declaration, Round round) {
    super(PathContext.Use.ORDER, declaration.source(), declaration.simpleName(), round);
    this.declaration = declaration;
    this.round = round;
  }

  OrderDeclaration declaration() {
    return declaration;
  }

  /** Whether the order's class exists or is about to, where the generated class can name it. */
  boolean canCall(OrderDeclaration order) {
    if (!order.hasValidName()) {
      return false;
    }
    ClassName name = order.className(model());
    return (order.isPublic() || name.packageName().equals(packageName()))
        && (round.plans(name)
            || model().typeNamed(name.canonicalName(), declaration.source()).isPresent());
  }

  /** Refuses a type whose {@code compareTo} the generated class may not call. */
  void requireOpenCompareTo(TypeMirror type) throws InvalidKeyException {
    for (DeclaredType bound : Supertypes.classesOf(type)) {
      Optional<ExecutableElement> found = NaturalOrder.methodOf(bound, model());
      if (found.isPresent()) {
        ExecutableElement method = found.get();
        if (!Visibility.isOpen(method, packageName(), model())) {
          throw new InvalidKeyException(
              Describe.method(method) + " is " + describeInaccessible(method),
              "make it " + neededAccess(method));
        }
        requireNoPermission(method, Hierarchy.element(bound));
      }
    }
  }

  @Override
  public boolean maySucceedLater() {
    return mayLackMixIn() || super.maySucceedLater();
  }

  @Override
  public boolean mayChangeLater() {
    return mayLackMixIn() || super.mayChangeLater();
  }

  /**
   * ECJ drops {@code PairOrdering.Natural<T>} from a type's interfaces until it has been written.
   */
  private boolean mayLackMixIn() {
    return !model().isJavac()
        && usedClasses()
            .filter(
                type -> !type.getTypeParameters().isEmpty() && !type.equals(declaration.source()))
            .flatMap(type -> OrderDeclaration.on(type).stream())
            .anyMatch(order -> order.hasValidName() && round.plans(order.className(model())));
  }
}
