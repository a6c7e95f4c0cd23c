package dev.precept.processor.model;

import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;

/** Lombok adds members and modifiers, which are missing in the first round if it runs second. */
public final class Lombok {
  private static final String GENERATED = "lombok.Generated";
  // These generate no members, and they also appear in libraries that are already compiled.
  private static final Set<String> INERT = Set.of(GENERATED, "lombok.NonNull");

  private Lombok() {}

  /** Whether Lombok may add members to the type or to one of its supertypes. */
  public static boolean mayAddTo(TypeElement type) {
    return Hierarchy.of(type).stream()
        .flatMap(
            each -> Stream.<Element>concat(Stream.of(each), each.getEnclosedElements().stream()))
        .flatMap(element -> element.getAnnotationMirrors().stream())
        .map(annotation -> Annotations.typeOf(annotation).getQualifiedName().toString())
        .anyMatch(name -> name.startsWith("lombok.") && !INERT.contains(name));
  }

  public static boolean wrote(Element member) {
    return Annotations.has(member, GENERATED);
  }
}
