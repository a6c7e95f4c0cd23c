package dev.precept.processor.interpreter.code;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where classes come from: source trees or class files. */
public interface ClassSource {
  /** The class of that internal name, or null if it is not here or cannot be read. */
  @Nullable ClassDef load(String name);

  /** The internal names of the top-level classes of a package such as {@code com/example}. */
  default List<String> classesIn(String packageName) {
    return List.of();
  }
}
