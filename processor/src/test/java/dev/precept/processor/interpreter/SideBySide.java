package dev.precept.processor.interpreter;

import dev.precept.processor.interpreter.bytecode.ClassFiles;
import dev.precept.processor.interpreter.code.ClassSource;
import dev.precept.processor.interpreter.code.CodeRepository;
import dev.precept.processor.interpreter.code.MethodDef;
import dev.precept.processor.interpreter.tree.SourceClasses;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.objectweb.asm.Type;

/** Runs the static methods of one class on the JVM, and in the interpreter in several layouts. */
final class SideBySide {
  static final String NOT_UNDERSTOOD = "not understood: ";

  /** What a method returned, with its class, or what it threw. The map's keys are layouts. */
  record Outcomes(String jvm, Map<String, String> interpreted) {}

  private final String className;
  private final Map<String, CodeRepository> layouts = new LinkedHashMap<>();
  private final List<Method> compiled;

  SideBySide(String className, String code) throws IOException, ClassNotFoundException {
    this.className = className;
    Map<String, byte[]> files = Sources.compile(code);
    addLayout("source", code, files, name -> true);
    addLayout("class files", code, files, name -> false);
    List<String> units = files.keySet().stream().map(SideBySide::unitOf).distinct().toList();
    if (units.size() > 1) {
      addLayout(
          "even classes in source", code, files, name -> units.indexOf(unitOf(name)) % 2 == 0);
      addLayout("odd classes in source", code, files, name -> units.indexOf(unitOf(name)) % 2 == 1);
    }
    ClassLoader loader =
        new ClassLoader(null) {
          @Override
          protected Class<?> findClass(String name) throws ClassNotFoundException {
            byte[] bytes = files.get(name.replace('.', '/'));
            return bytes == null
                ? super.findClass(name)
                : defineClass(name, bytes, 0, bytes.length);
          }
        };
    loader.setDefaultAssertionStatus(true);
    compiled = List.of(loader.loadClass(className).getDeclaredMethods());
  }

  Outcomes call(String name, Object... arguments) throws IllegalAccessException {
    Method method = compiled.stream().filter(m -> m.getName().equals(name)).findAny().orElseThrow();
    method.setAccessible(true);
    Object[] values = new Object[arguments.length];
    Arrays.setAll(
        values,
        i ->
            method.getParameterTypes()[i].isPrimitive()
                ? Values.unbox(arguments[i])
                : Values.fromJdk(arguments[i]));
    Map<String, String> interpreted = new LinkedHashMap<>();
    layouts.forEach(
        (layout, repository) -> {
          MethodDef target =
              repository
                  .find(className)
                  .definition()
                  .method(name, Type.getMethodDescriptor(method));
          interpreted.put(layout, Sources.outcome(repository, target, values.clone()));
        });
    try {
      return new Outcomes(describe(method.invoke(null, arguments)), interpreted);
    } catch (InvocationTargetException failure) {
      return new Outcomes("throws " + failure.getCause().getClass().getName(), interpreted);
    }
  }

  static String describe(Object value) {
    return value == null ? "null" : value.getClass().getSimpleName() + " " + value;
  }

  /** Code outside a class cannot name its local classes, so those stay with it. */
  private static String unitOf(String name) {
    return name.replaceFirst("\\$\\d.*", "");
  }

  private void addLayout(
      String layout, String code, Map<String, byte[]> files, Predicate<String> isSource)
      throws IOException {
    SourceClasses source = Sources.of(code).classes();
    ClassFiles classFiles = new ClassFiles(files::get);
    ClassFiles jdk = ClassFiles.ofJdk();
    ClassSource chosen = name -> isSource.test(name) ? source.load(name) : classFiles.load(name);
    layouts.put(layout, new CodeRepository(List.of(chosen, jdk)));
  }
}
