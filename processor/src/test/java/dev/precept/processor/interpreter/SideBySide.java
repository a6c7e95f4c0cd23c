package dev.precept.processor.interpreter;

import dev.precept.processor.testing.Analysed;
import dev.precept.processor.testing.Program;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.List;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;

/** Runs the static methods of one class both as compiled code and in the evaluator. */
final class SideBySide {
  static final String NOT_UNDERSTOOD = "not understood: ";

  /** What a method returned, with its class, or what it threw. */
  record Outcomes(String jvm, String evaluator) {}

  /** Everything is in view, so the evaluator has no reason to ask for a value. */
  private static final Environment NOTHING_OUTSIDE =
      (Environment)
          Proxy.newProxyInstance(
              Environment.class.getClassLoader(),
              new Class<?>[] {Environment.class},
              (proxy, method, arguments) -> {
                if (method.getReturnType() != void.class) {
                  throw new UnsupportedCodeException("a guess at " + method.getName());
                }
                return null;
              });

  private final CodeRepository source;
  private final TypeElement element;
  private final List<Method> compiled;

  SideBySide(String code) throws ClassNotFoundException {
    Analysed analysed = Analysed.of(code);
    source = new CodeRepository(analysed.root(), analysed.javac());
    element = source.classes().get(0);
    ClassLoader loader =
        Program.of(code).withOptions("-Xplugin:Precept off=ordering").compile().newLoader();
    compiled = List.of(loader.loadClass(element.getSimpleName().toString()).getDeclaredMethods());
  }

  Outcomes call(String name, Object... arguments) throws IllegalAccessException {
    Method method = compiled.stream().filter(m -> m.getName().equals(name)).findAny().orElseThrow();
    method.setAccessible(true);
    try {
      String result = describe(method.invoke(null, arguments));
      return new Outcomes(result, evaluate(name, arguments, Throwable.class));
    } catch (InvocationTargetException failure) {
      Class<?> thrown = failure.getCause().getClass();
      return new Outcomes("throws " + thrown.getName(), evaluate(name, arguments, thrown));
    }
  }

  private String evaluate(String name, Object[] arguments, Class<?> expected) {
    Interpreter machine = new Interpreter(source, NOTHING_OUTSIDE, Long.MAX_VALUE);
    ExecutableElement method = source.methods().declaredIn(element, name).get(0);
    Object[] values = Arrays.stream(arguments).map(Values::fromJdk).toArray();
    try {
      return describe(Values.toJdk(machine.run(() -> machine.call(method, Values.NULL, values))));
    } catch (InterpretedException thrown) {
      return thrown.is(source.jdkType(expected.getCanonicalName()))
          ? "throws " + expected.getName()
          : "throws another exception";
    } catch (UnsupportedCodeException failure) {
      return NOT_UNDERSTOOD + failure.getMessage();
    }
  }

  private static String describe(Object value) {
    return value == null ? "null" : value.getClass().getSimpleName() + " " + value;
  }
}
