package dev.precept.processor.classfile;

import dev.precept.processor.interpreter.bytecode.ClassFiles;
import dev.precept.processor.interpreter.bytecode.ClassOutline;
import dev.precept.processor.interpreter.bytecode.UnreadableClassException;
import dev.precept.processor.interpreter.code.ClassDef;
import dev.precept.processor.interpreter.code.ClassSource;
import dev.precept.processor.scan.CheckContext;
import dev.precept.processor.search.plugin.CompiledProgram;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** A library as the interpreter sees it. It notes the classes that were asked for in vain. */
final class LibraryClasses implements ClassSource {
  private final ClassLibrary library;
  private final ClassFiles files;
  private final Set<String> missing = new TreeSet<>();
  private final Map<String, ClassOutline> outlines = new HashMap<>();
  private @Nullable CheckContext declarations;

  LibraryClasses(ClassLibrary library) {
    this.library = library;
    this.files = new ClassFiles(library::find);
  }

  /** A new view, with nothing loaded and nothing replaced. */
  CompiledProgram program() {
    return CompiledProgram.ofClassFiles(this::declarations, this);
  }

  Set<String> missing() {
    return missing;
  }

  /**
   * @throws UnreadableClassException if the file is damaged or too new
   */
  ClassOutline outlineOf(String name) {
    return outlines.computeIfAbsent(
        name,
        unused -> {
          try {
            return ClassOutline.of(Objects.requireNonNullElse(library.find(name), new byte[0]));
          } catch (IOException unreadable) {
            throw new UnreadableClassException("it is damaged", unreadable);
          }
        });
  }

  @Override
  public @Nullable ClassDef load(String name) {
    ClassDef found = files.load(name);
    // The interpreter names classes of its own with characters that no source has.
    if (found == null && !name.contains("-") && !name.startsWith("[")) {
      missing.add(name);
    }
    return found;
  }

  @Override
  public List<String> classesIn(String packageName) {
    return library.classesIn(packageName).stream().filter(name -> !name.contains("$")).toList();
  }

  private CheckContext declarations() {
    if (declarations == null) {
      declarations = Declarations.of(library);
    }
    return declarations;
  }
}
