package dev.precept.processor.permission;

import dev.precept.processor.model.Annotations;
import dev.precept.processor.model.Hierarchy;
import java.util.Optional;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;

/** Looks up permission names in the catalog of a {@code @Guarded} type. */
public final class Catalogs {
  private Catalogs() {}

  /** Whether the type may require the name without drawing an error. */
  public static boolean allow(String name, TypeElement type) {
    return of(type).map(catalog -> catalog.constants().containsKey(name)).orElse(true);
  }

  /** The constant for the name in the catalog of the type, or of a supertype. */
  public static Optional<VariableElement> constantFor(String name, TypeElement type) {
    return Hierarchy.of(type).stream()
        .flatMap(each -> of(each).map(catalog -> catalog.constants().get(name)).stream())
        .findFirst();
  }

  private static Optional<CatalogSpec> of(TypeElement type) {
    return Annotations.find(type, PermissionAnnotations.GUARDED)
        .flatMap(guarded -> Annotations.type(guarded, "catalog"))
        .filter(named -> named.getKind() == TypeKind.DECLARED)
        .map(Hierarchy::element)
        .filter(catalog -> Annotations.has(catalog, PermissionAnnotations.CATALOG))
        .map(CatalogSpec::read);
  }
}
