package dev.precept.processor.classfile;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Class files by their internal names, such as {@code com/example/Order$Line}. For any thread. */
public interface ClassLibrary {
  /** Null if there is no such class. */
  byte @Nullable [] find(String name) throws IOException;

  /** The classes of a package such as {@code com/example}, nested ones too. */
  List<String> classesIn(String packageName);
}
