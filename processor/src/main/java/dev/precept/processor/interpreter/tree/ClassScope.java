package dev.precept.processor.interpreter.tree;

import dev.precept.processor.interpreter.code.Body;
import dev.precept.processor.interpreter.code.ClassDef;
import dev.precept.processor.interpreter.code.Descriptors;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** The class that a body belongs to. */
record ClassScope(
    SourceClasses classes, TopLevelClass topLevel, TypeElement type, ClassDef definition) {
  /**
   * A body that is attributed and translated when it is first needed.
   *
   * @param hasThis whether the first slot holds an object of this class
   */
  Supplier<@Nullable Body> body(
      boolean hasThis, String descriptor, Consumer<MethodTranslator> content) {
    return () -> {
      topLevel.attribute();
      return new MethodTranslator(this, hasThis, Descriptors.result(descriptor)).translate(content);
    };
  }
}
