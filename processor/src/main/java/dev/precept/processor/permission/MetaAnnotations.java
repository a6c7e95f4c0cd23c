package dev.precept.processor.permission;

import dev.precept.processor.model.Annotations;
import dev.precept.processor.model.Hierarchy;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;

/** Finds annotations as frameworks do: also when repeated, or carried by another annotation. */
public final class MetaAnnotations {
  /** The {@code annotation} that was sought, and the one that the user has {@code written}. */
  public record Match(AnnotationMirror written, AnnotationMirror annotation) {
    String framework() {
      return "the framework behind " + label();
    }

    String label() {
      return "@" + Annotations.typeOf(written).getSimpleName();
    }

    /** Whether a boolean member is written, with that value. */
    boolean hasValue(String member, boolean value) {
      return Annotations.values(annotation, member, Boolean.class).contains(value);
    }
  }

  private MetaAnnotations() {}

  static Optional<Match> find(Element declaration, String qualifiedName) {
    return findAll(declaration.getAnnotationMirrors(), qualifiedName::equals).findFirst();
  }

  public static Stream<Match> findAll(
      List<? extends AnnotationMirror> annotations, Predicate<String> isSought) {
    return annotations.stream()
        .flatMap(MetaAnnotations::withRepeated)
        .flatMap(written -> search(written, isSought).map(it -> new Match(written, it)).stream());
  }

  private static Optional<AnnotationMirror> search(
      AnnotationMirror written, Predicate<String> isSought) {
    Set<TypeElement> seen = new HashSet<>();
    Deque<AnnotationMirror> pending = new ArrayDeque<>(List.of(written));
    while (!pending.isEmpty()) {
      AnnotationMirror next = pending.remove();
      TypeElement type = Annotations.typeOf(next);
      if (isSought.test(type.getQualifiedName().toString())) {
        return Optional.of(next);
      }
      if (!Hierarchy.isJdk(type) && seen.add(type)) {
        type.getAnnotationMirrors().stream()
            .flatMap(MetaAnnotations::withRepeated)
            .forEach(pending::add);
      }
    }
    return Optional.empty();
  }

  private static Stream<AnnotationMirror> withRepeated(AnnotationMirror annotation) {
    return Stream.concat(
        Annotations.values(annotation, "value", AnnotationMirror.class).stream(),
        Stream.of(annotation));
  }
}
