package dev.precept.processor.generate;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import dev.precept.processor.model.Annotations;
import java.util.List;
import javax.lang.model.element.AnnotationMirror;

/** Copies a user's annotation into generated code. */
final class CopiedAnnotations {
  private CopiedAnnotations() {}

  /** As {@code AnnotationSpec.get}, with strings written by {@link StringLiteral}. */
  static AnnotationSpec of(AnnotationMirror mirror) {
    AnnotationSpec.Builder copy = AnnotationSpec.builder(ClassName.get(Annotations.typeOf(mirror)));
    AnnotationSpec.get(mirror)
        .members()
        .forEach(
            (member, values) -> {
              List<String> strings = Annotations.values(mirror, member, String.class);
              (strings.isEmpty() ? values : strings.stream().map(StringLiteral::of).toList())
                  .forEach(value -> copy.addMember(member, value));
            });
    return copy.build();
  }
}
