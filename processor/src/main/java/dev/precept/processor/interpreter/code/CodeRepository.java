package dev.precept.processor.interpreter.code;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The classes of one program, each loaded once and linked as the JVM would. For one thread. */
public final class CodeRepository {
  private final List<ClassSource> sources;
  private final Map<String, Optional<LinkedClass>> classes = new HashMap<>();

  /** An earlier source wins where two have a class. */
  public CodeRepository(List<ClassSource> sources) {
    this.sources = sources;
  }

  /** Null if the class is missing. */
  public @Nullable LinkedClass find(String name) {
    Optional<LinkedClass> known = classes.get(name);
    if (known != null) {
      return known.orElse(null);
    }
    // A class that inherits from itself finds its ancestor missing.
    classes.put(name, Optional.empty());
    for (ClassSource source : sources) {
      ClassDef definition = source.load(name);
      if (definition != null) {
        LinkedClass linked = link(definition);
        classes.put(name, Optional.of(linked));
        return linked;
      }
    }
    return null;
  }

  /** A made-up class that {@link #find} then knows. It is defined at the first call. */
  public LinkedClass findOrDefine(String name, Supplier<ClassDef> definition) {
    LinkedClass known = classes.getOrDefault(name, Optional.empty()).orElse(null);
    if (known == null) {
      known = link(definition.get());
      classes.put(name, Optional.of(known));
    }
    return known;
  }

  /** Links a class that no source has, such as a lambda's. */
  public LinkedClass link(ClassDef definition) {
    return new LinkedClass(definition, this);
  }

  /** Sorted, so that it does not matter which of the classes are source. */
  public List<String> classesIn(String packageName) {
    Set<String> sorted = new TreeSet<>();
    sources.forEach(source -> sorted.addAll(source.classesIn(packageName)));
    return List.copyOf(sorted);
  }

  /** Whether a value of the first type is one of the second. Both are descriptors. */
  public boolean isAssignable(String from, String to) {
    if (from.equals(to)) {
      return true;
    } else if (Descriptors.isPrimitive(from) || Descriptors.isPrimitive(to)) {
      return false;
    } else if (to.equals(Descriptors.OBJECT)) {
      return true;
    } else if (from.charAt(0) == '[') {
      return to.charAt(0) == '['
          ? isAssignable(from.substring(1), to.substring(1))
          : to.equals("Ljava/lang/Cloneable;") || to.equals("Ljava/io/Serializable;");
    }
    LinkedClass type = find(Descriptors.className(from));
    return type != null && type.isSubtypeOf(Descriptors.className(to));
  }
}
