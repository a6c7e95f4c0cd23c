package dev.precept.processor.ordering;

import com.sun.source.util.TreePath;
import dev.precept.processor.diagnostic.Location;
import dev.precept.processor.diagnostic.Severity;
import dev.precept.processor.generate.Round;
import dev.precept.processor.model.Model;
import dev.precept.processor.scan.CheckContext;
import dev.precept.processor.scan.ClassScan;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;

/** What a type's annotations claim of its hand-written methods. */
public final class Claims {
  /**
   * A total order with keys.
   *
   * @param className the qualified name of its generated class
   */
  public record KeyedOrder(Location location, String className) {}

  private Claims() {}

  /** Whether an annotation without keys makes the type's {@code compareTo} its order. */
  public static boolean hasOwnOrder(TypeElement type) {
    return ofOwnOrder(type) != Strength.NONE;
  }

  /** The strongest claim that an annotation without keys makes. */
  public static Strength ofOwnOrder(TypeElement type) {
    return OrderDeclaration.on(type).stream()
        .filter(order -> order.keys().isEmpty() && !order.isForeign())
        .map(OrderDeclaration::strength)
        .max(Comparator.naturalOrder())
        .orElse(Strength.NONE);
  }

  /** The {@code compareTo} that an annotation without keys refers to, if it is hand-written. */
  public static Optional<ExecutableElement> ownOrder(TypeElement type, Model model) {
    if (!hasOwnOrder(type)) {
      return Optional.empty();
    }
    return (type.getKind() == ElementKind.RECORD
            ? NaturalOrder.declaredBy(type, model)
            : NaturalOrder.methodOf(type.asType(), model))
        .filter(method -> !method.getModifiers().contains(Modifier.ABSTRACT));
  }

  /** The type's total orders with keys, without those in which the processor found a mistake. */
  public static List<KeyedOrder> totalKeys(TypeElement type, Model model) {
    return validOrders(type, model)
        .filter(order -> order.basis() == OrderSpec.Basis.KEYS && !order.declaration().isForeign())
        .filter(order -> order.declaration().strength() == Strength.TOTAL)
        // The user's word on a unique key cannot be checked, since the search would invent a twin.
        .filter(order -> order.keys().stream().noneMatch(key -> key.clause().unique()))
        .map(OrderSpec::declaration)
        .map(order -> new KeyedOrder(order.location(), order.className(model).canonicalName()))
        .toList();
  }

  /** Whether one of the type's orders compares a key with the comparator in that field. */
  public static boolean uses(TypeElement type, Element field, Model model) {
    return validOrders(type, model)
        .flatMap(order -> order.keys().stream())
        .anyMatch(
            key ->
                key.comparison().innermost() instanceof Comparison.Constant constant
                    && field.equals(constant.field()));
  }

  private static Stream<OrderSpec> validOrders(TypeElement type, Model model) {
    return OrderDeclaration.on(type).stream()
        .map(declaration -> new OrderReader(declaration, Round.afterAll(model)))
        .flatMap(
            reader ->
                reader
                    .read()
                    .filter(
                        unused ->
                            reader.findings().stream()
                                .noneMatch(finding -> finding.severity() == Severity.ERROR))
                    .stream());
  }

  /** Whether the type claims value equality, by itself or as part of a total order. */
  public static boolean hasEquality(TypeElement type) {
    return ValueEquality.isClaimedBy(type);
  }

  /** Whether the {@code compareTo} has already been refused for calling itself without end. */
  public static boolean recurses(TreePath compareTo, ClassScan scan, CheckContext context) {
    return RecursionCheck.find(compareTo, scan, context).isPresent();
  }
}
