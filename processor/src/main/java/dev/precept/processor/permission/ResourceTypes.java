package dev.precept.processor.permission;

import dev.precept.processor.model.Annotations;
import dev.precept.processor.model.Hierarchy;
import dev.precept.processor.model.Model;
import dev.precept.processor.model.Nesting;
import dev.precept.processor.model.Supertypes;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;

/** Says which types a check can name, even before their mix-ins are generated. */
public final class ResourceTypes {
  public static final String ROLE = "dev.precept.ResourceRole";

  private ResourceTypes() {}

  /** The type's own {@code @ResourceRole} annotations. */
  public static List<AnnotationMirror> rolesOn(TypeElement type) {
    return Annotations.repeated(type, ROLE);
  }

  public static String mixInName(TypeElement type) {
    return Nesting.flatName(type) + "Resource";
  }

  public static boolean implementsMixIn(TypeElement type) {
    // An unresolved type has only its name as written, with or without the package.
    return type.getInterfaces().stream()
        .filter(DeclaredType.class::isInstance)
        .map(each -> "." + Hierarchy.element(each).getQualifiedName())
        .anyMatch(written -> written.endsWith("." + mixInName(type)));
  }

  static boolean isResource(TypeMirror type, Element from, Model model) {
    // A runtime from before resource roles has only the second.
    return Stream.of("dev.precept.access.Securable", "dev.precept.access.Protected")
            .flatMap(name -> model.typeNamed(name, from).stream())
            .anyMatch(resource -> model.types().isAssignable(type, resource.asType()))
        || Supertypes.elementsOf(type).stream()
            .anyMatch(each -> !rolesOn(each).isEmpty() && implementsMixIn(each));
  }
}
