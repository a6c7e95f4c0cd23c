package dev.precept.processor.permission;

import dev.precept.processor.diagnostic.Code;
import dev.precept.processor.diagnostic.Finding;
import dev.precept.processor.diagnostic.Location;
import java.lang.annotation.ElementType;
import java.lang.annotation.Target;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;

/**
 * Knows where a permission annotation has an effect, and builds the errors for one written
 * elsewhere.
 */
public final class AnnotationPlacement {
  private static final Set<ElementType> PLACES =
      Set.of(
          ElementType.METHOD,
          ElementType.CONSTRUCTOR,
          ElementType.TYPE,
          ElementType.ANNOTATION_TYPE);

  private AnnotationPlacement() {}

  /**
   * False if the annotation's {@code @Target} allows only valid places, since the compiler then
   * reports any other.
   */
  public static boolean mayBeMisplaced(TypeElement annotation) {
    Target target = annotation.getAnnotation(Target.class);
    return target == null || !PLACES.containsAll(List.of(target.value()));
  }

  public static Finding misplaced(Location location, TypeElement annotation) {
    return Code.PERMISSION_DEFINITION
        .error(location, "@" + annotation.getSimpleName() + " protects nothing here")
        .because("a requirement counts only on the declaration of a method, constructor or type")
        .fix("move it to one, and give the annotation @Target({METHOD, CONSTRUCTOR, TYPE})");
  }

  public static Finding lost(
      Location location, TypeElement annotation, ExecutableElement accessor) {
    String name = "@" + annotation.getSimpleName();
    return Code.PERMISSION_DEFINITION
        .error(location, name + " does not reach " + accessor.getSimpleName() + "()")
        .because("Java copies only a method annotation, and only to an accessor that it generates")
        .fix("put " + name + " on the accessor itself");
  }
}
