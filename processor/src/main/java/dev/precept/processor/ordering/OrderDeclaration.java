package dev.precept.processor.ordering;

import com.palantir.javapoet.ClassName;
import dev.precept.processor.diagnostic.Location;
import dev.precept.processor.model.Annotations;
import dev.precept.processor.model.Hierarchy;
import dev.precept.processor.model.Model;
import dev.precept.processor.model.Nesting;
import dev.precept.processor.model.Visibility;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;

/**
 * One ordering annotation, as the user wrote it.
 *
 * @param source the annotated type
 * @param target the ordered type, which {@code of} may have changed
 * @param keys the clauses, unparsed
 */
record OrderDeclaration(
    TypeElement source,
    AnnotationMirror annotation,
    Strength strength,
    TypeElement target,
    String name,
    List<String> keys) {

  private static final String TOTAL = "dev.precept.TotallyOrdered";
  private static final String WEAK = "dev.precept.WeaklyOrdered";

  static final Set<String> ANNOTATIONS = Set.of(TOTAL, WEAK, TOTAL + ".List", WEAK + ".List");
  static final String SORTABLE = "dev.precept.Sortable";
  static final String MIX_IN = "Natural";

  static List<OrderDeclaration> on(TypeElement source) {
    List<OrderDeclaration> declarations = new ArrayList<>();
    for (AnnotationMirror annotation : source.getAnnotationMirrors()) {
      for (String kind : List.of(TOTAL, WEAK)) {
        if (Annotations.is(annotation, kind)) {
          declarations.add(read(source, annotation));
        } else if (Annotations.is(annotation, kind + ".List")) {
          Annotations.values(annotation, "value", AnnotationMirror.class)
              .forEach(repeated -> declarations.add(read(source, repeated)));
        }
      }
    }
    return declarations;
  }

  /** {@code @Sortable}, as a weak order whose class is {@code <Type>Sorts}. */
  static Optional<OrderDeclaration> sortableOn(TypeElement type) {
    return Annotations.find(type, SORTABLE)
        .map(
            annotation ->
                new OrderDeclaration(type, annotation, Strength.WEAK, type, "Sorts", List.of()));
  }

  /** The order that a type gives itself, with no name. */
  static Optional<OrderDeclaration> unnamedOn(TypeElement type) {
    return on(type).stream()
        .filter(order -> order.name.isEmpty() && !order.isForeign())
        .findFirst();
  }

  private static OrderDeclaration read(TypeElement source, AnnotationMirror annotation) {
    return new OrderDeclaration(
        source,
        annotation,
        Annotations.is(annotation, TOTAL) ? Strength.TOTAL : Strength.WEAK,
        Annotations.type(annotation, "of")
            .filter(type -> type.getKind() == TypeKind.DECLARED)
            .map(Hierarchy::element)
            .orElse(source),
        Annotations.string(annotation, "name").orElse(""),
        OrderClause.split(Annotations.string(annotation, "value").orElse("")));
  }

  Location location() {
    return Location.of(source, annotation);
  }

  boolean isForeign() {
    return !target.equals(source);
  }

  String simpleName() {
    return Nesting.flatName(target) + (name.isEmpty() ? "Ordering" : name);
  }

  boolean hasValidName() {
    return SourceVersion.isName(simpleName()) && OrderClause.isIdentifier(simpleName());
  }

  ClassName className(Model model) {
    return ClassName.get(model.packageName(source), simpleName());
  }

  boolean isPublic() {
    return Visibility.isPublic(source) && Visibility.isPublic(target);
  }

  /** The user's module may require the runtime without "transitive", which draws a warning. */
  boolean isExported(Model model) {
    ModuleElement module = model.elements().getModuleOf(source);
    return isPublic() && module != null && !module.isUnnamed();
  }

  /** Whether the type implements this order's mix-in, which may not have been written yet. */
  boolean isMixedIn() {
    // An unresolved type has only its name as written, with or without the package.
    String ending = "." + simpleName() + "." + MIX_IN;
    return !isForeign()
        && source.getInterfaces().stream()
            .filter(DeclaredType.class::isInstance)
            .map(type -> "." + Hierarchy.element(type).getQualifiedName())
            .anyMatch(written -> written.endsWith(ending));
  }
}
