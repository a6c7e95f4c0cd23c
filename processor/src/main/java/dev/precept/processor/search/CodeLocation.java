package dev.precept.processor.search;

import dev.precept.processor.diagnostic.Location;
import dev.precept.processor.interpreter.code.ClassDef;
import dev.precept.processor.interpreter.code.MethodDef;
import org.jspecify.annotations.Nullable;

/**
 * A place in a class file.
 *
 * @param method null for the class itself
 * @param lambdaLine for a lambda or method reference that the method makes, its line; else zero
 */
public record CodeLocation(ClassDef type, @Nullable MethodDef method, int lambdaLine)
    implements Location {
  public static CodeLocation of(MethodDef method) {
    return new CodeLocation(method.owner(), method, 0);
  }
}
