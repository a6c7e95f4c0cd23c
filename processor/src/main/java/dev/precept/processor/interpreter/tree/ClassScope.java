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
      try {
        topLevel.attribute();
        return new MethodTranslator(this, hasThis, Descriptors.result(descriptor))
            .translate(content);
      } catch (StackOverflowError overflow) {
        // javac's own scanners recurse, and the interpreter may have used much of the stack.
        return Body.unsupported(MethodTranslator.TOO_DEEP);
      } catch (RuntimeException failure) {
        // javac throws when a class that it needs is missing, and has no public type for that.
        return Body.unsupported("code that javac could not analyse");
      }
    };
  }
}
