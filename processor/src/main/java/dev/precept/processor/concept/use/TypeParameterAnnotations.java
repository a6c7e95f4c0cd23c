package dev.precept.processor.concept.use;

import dev.precept.processor.model.Annotations;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import javax.lang.model.AnnotatedConstruct;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeParameterElement;

/** Finds the annotations on a type parameter. */
interface TypeParameterAnnotations {
  /** Reads annotation mirrors only, so it works without syntax trees. */
  TypeParameterAnnotations MIRRORED = TypeParameterAnnotations::mirrored;

  /**
   * One annotation.
   *
   * @param members the classes and strings of each member that is written
   * @param resolved false if javac has refused one of the values
   */
  record AnnotationUse(Map<String, List<Object>> members, boolean resolved) {
    <T> List<T> values(String member, Class<T> kind) {
      return members.getOrDefault(member, List.of()).stream()
          .filter(kind::isInstance)
          .map(kind::cast)
          .toList();
    }
  }

  /** Each use of the annotation, in the order written. */
  List<AnnotationUse> on(TypeParameterElement parameter, String annotation);

  private static List<AnnotationUse> mirrored(TypeParameterElement parameter, String annotation) {
    // Once an annotation is repeated, ECJ shows none on the element, but all on its type.
    AnnotatedConstruct holder =
        parameter.getAnnotationMirrors().isEmpty() ? parameter.asType() : parameter;
    return Annotations.repeated(holder, annotation).stream()
        .map(TypeParameterAnnotations::read)
        .toList();
  }

  private static AnnotationUse read(AnnotationMirror annotation) {
    Map<String, List<Object>> members = new TreeMap<>();
    for (ExecutableElement member : annotation.getElementValues().keySet()) {
      String name = member.getSimpleName().toString();
      members.put(name, Annotations.values(annotation, name, Object.class));
    }
    return new AnnotationUse(members, !Annotations.hasUnresolvedValue(annotation));
  }
}
