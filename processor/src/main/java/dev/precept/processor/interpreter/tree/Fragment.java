package dev.precept.processor.interpreter.tree;

import com.sun.source.util.TreePath;
import dev.precept.processor.interpreter.code.GenericType;
import dev.precept.processor.interpreter.code.MethodDef;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An expression apart from its method: a static method that takes its free variables and returns
 * its value.
 */
public record Fragment(MethodDef method, List<FreeVariable> variables) {
  /**
   * A variable that the expression uses and does not declare.
   *
   * @param name "this" for the enclosing instance, which comes first and only if it is needed
   * @param initializer that of a local variable that has one
   */
  public record FreeVariable(String name, GenericType type, @Nullable TreePath initializer) {}
}
