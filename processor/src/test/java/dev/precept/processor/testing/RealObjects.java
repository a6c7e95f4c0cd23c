package dev.precept.processor.testing;

import dev.precept.processor.interpreter.ClassObject;
import dev.precept.processor.interpreter.Values;
import dev.precept.processor.interpreter.code.Descriptors;
import dev.precept.processor.interpreter.code.FieldDef;
import dev.precept.processor.interpreter.code.MethodDef;
import dev.precept.processor.search.input.Construction;
import java.awt.Font;
import java.awt.image.BufferedImage;
import java.io.File;
import java.lang.invoke.MethodType;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.net.URI;
import java.text.DateFormat;
import java.text.NumberFormat;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.TimeZone;
import java.util.stream.Collectors;

/** Makes a counterexample's objects on the real JVM, by the calls that the search recorded. */
public final class RealObjects {
  private final ClassLoader loader;
  // The search takes stand-ins with the same answers for equal, so here they are one object.
  private final Map<List<Object>, Object> standIns = new HashMap<>();

  public RealObjects(ClassLoader loader) {
    this.loader = loader;
  }

  public ClassLoader loader() {
    return loader;
  }

  public Object make(Construction made) throws ReflectiveOperationException {
    Class<?> type = classOf(made.type().descriptor());
    Object value =
        switch (made.kind()) {
          case LITERAL -> literal(made);
          case CONSTANT -> field((FieldDef) made.member()).get(null);
          case CALL -> call((MethodDef) made.member(), all(made.arguments()));
          case CONTAINER -> container(type, (String) made.member(), all(made.arguments()));
          case STAND_IN -> standIn(type, made);
          default -> any(type);
        };
    for (Construction step : made.mutations()) {
      List<Object> arguments = all(step.arguments());
      if (step.member() instanceof FieldDef field) {
        field(field).set(value, arguments.get(0));
      } else {
        arguments.add(0, value);
        call((MethodDef) step.member(), arguments);
      }
    }
    return value;
  }

  public List<Object> all(List<Construction> parts) throws ReflectiveOperationException {
    List<Object> values = new ArrayList<>();
    for (Construction part : parts) {
      values.add(make(part));
    }
    return values;
  }

  /** The receiver, if there is one, is the first argument. */
  public Object call(MethodDef method, List<Object> arguments) throws ReflectiveOperationException {
    return call(method.owner().name(), method.name(), method.descriptor(), arguments);
  }

  public Object call(String className, String name, String descriptor, List<Object> arguments)
      throws ReflectiveOperationException {
    Class<?> owner = classOf(Descriptors.ofClass(className));
    Class<?>[] parameters =
        MethodType.fromMethodDescriptorString(descriptor, loader).parameterArray();
    if (name.equals("<init>")) {
      Constructor<?> constructor = owner.getDeclaredConstructor(parameters);
      constructor.trySetAccessible();
      return constructor.newInstance(arguments.toArray());
    }
    Method method = owner.getDeclaredMethod(name, parameters);
    method.trySetAccessible();
    return Modifier.isStatic(method.getModifiers())
        ? method.invoke(null, arguments.toArray())
        : method.invoke(arguments.get(0), arguments.subList(1, arguments.size()).toArray());
  }

  public Class<?> classOf(String descriptor) {
    return MethodType.fromMethodDescriptorString("()" + descriptor, loader).returnType();
  }

  /** Some object that is not null, for a place that the code never looked into. */
  public Object any(Class<?> type) throws ReflectiveOperationException {
    if (type.isPrimitive()) {
      return Array.get(Array.newInstance(type, 1), 0);
    } else if (type.isArray()) {
      return Array.newInstance(type.getComponentType(), 0);
    } else if (type.isEnum()) {
      return type.getEnumConstants()[0];
    }
    for (Object plain :
        List.of(
            "a",
            new ArrayList<>(),
            new HashSet<>(),
            new HashMap<>(),
            Optional.empty(),
            Object.class)) {
      if (type.isInstance(plain)) {
        return plain;
      }
    }
    if (type.isInterface() || specimenOf(type) != null) {
      return type.isInterface() ? proxy(type, Map.of()) : specimenOf(type);
    }
    Field unsafe = Class.forName("sun.misc.Unsafe").getDeclaredField("theUnsafe");
    unsafe.setAccessible(true);
    return Modifier.isAbstract(type.getModifiers())
        ? null
        : unsafe
            .getType()
            .getMethod("allocateInstance", Class.class)
            .invoke(unsafe.get(null), type);
  }

  private Object standIn(Class<?> type, Construction made) throws ReflectiveOperationException {
    List<Object> key = new ArrayList<>(List.of(type));
    for (Map.Entry<String, Construction> answer : made.answers().entrySet()) {
      if (answer.getValue().kind() != Construction.Kind.UNUSED) {
        key.addAll(Arrays.asList(answer.getKey(), make(answer.getValue())));
      }
    }
    if (!standIns.containsKey(key)) {
      Object specimen = specimenOf(type);
      standIns.put(key, specimen != null ? specimen : proxy(type, made.answers()));
    }
    return standIns.get(key);
  }

  /** A real object of one of the JDK's classes that the search does not look into. */
  private static Object specimenOf(Class<?> type) {
    return switch (type.getName()) {
      case "java.awt.Font" -> new Font("Dialog", Font.PLAIN, 1);
      case "java.awt.Image", "java.awt.image.BufferedImage" ->
          new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB);
      case "java.text.NumberFormat" -> NumberFormat.getInstance(Locale.ROOT);
      case "java.text.DateFormat" -> DateFormat.getDateInstance(DateFormat.SHORT, Locale.ROOT);
      case "java.util.TimeZone" -> TimeZone.getTimeZone("UTC");
      case "java.io.File" -> new File("a");
      case "java.net.URI" -> URI.create("a");
      default -> null;
    };
  }

  private Object literal(Construction made) {
    String descriptor = made.type().descriptor();
    if (made.value() instanceof ClassObject type) {
      return classOf(type.descriptor());
    } else if (Descriptors.isPrimitive(descriptor)) {
      return Values.box(made.value(), descriptor.charAt(0));
    }
    return made.value() == Values.NULL ? null : made.value();
  }

  private Field field(FieldDef definition) throws NoSuchFieldException {
    Field field = classOf(definition.owner().descriptor()).getDeclaredField(definition.name());
    field.trySetAccessible();
    return field;
  }

  @SuppressWarnings("unchecked")
  private Object container(Class<?> type, String implementation, List<Object> contents)
      throws ReflectiveOperationException {
    if (type.isArray()) {
      Object array = Array.newInstance(type.getComponentType(), contents.size());
      for (int i = 0; i < contents.size(); i++) {
        Array.set(array, i, contents.get(i));
      }
      return array;
    } else if (type == Map.Entry.class) {
      return new AbstractMap.SimpleEntry<>(contents.get(0), contents.get(1));
    } else if (implementation.startsWith("java/util/Optional")) {
      Class<?> content =
          Map.<Class<?>, Class<?>>of(
                  OptionalInt.class,
                  int.class,
                  OptionalLong.class,
                  long.class,
                  OptionalDouble.class,
                  double.class)
              .getOrDefault(type, Object.class);
      return contents.isEmpty()
          ? type.getMethod("empty").invoke(null)
          : type.getMethod("of", content).invoke(null, contents.get(0));
    }
    Object container = call(implementation, "<init>", "()V", List.of());
    if (container instanceof Collection<?>) {
      ((Collection<Object>) container).addAll(contents);
    } else {
      for (int i = 0; i < contents.size(); i += 2) {
        ((Map<Object, Object>) container).put(contents.get(i), contents.get(i + 1));
      }
    }
    return container;
  }

  private Object proxy(Class<?> type, Map<String, Construction> answers)
      throws ReflectiveOperationException {
    if (!type.isInterface()) {
      throw new InstantiationException("no proxy can stand in for " + type.getName());
    }
    Map<String, Object> results = new HashMap<>();
    for (Map.Entry<String, Construction> answer : answers.entrySet()) {
      results.put(answer.getKey().toLowerCase(Locale.ROOT), make(answer.getValue()));
    }
    InvocationHandler handler =
        (self, method, arguments) -> {
          String call =
              arguments == null
                  ? method.getName().replaceFirst("^(get|is)(?=[A-Z])", "")
                  : method.getName() + textOf(arguments);
          if (results.containsKey(call.toLowerCase(Locale.ROOT))) {
            return results.get(call.toLowerCase(Locale.ROOT));
          } else if (method.isDefault()) {
            return InvocationHandler.invokeDefault(self, method, arguments);
          } else if (method.getName().equals("equals")) {
            return self == arguments[0];
          } else if (method.getName().matches("compare(To)?")) {
            return naturally(self, arguments);
          }
          return method.getReturnType() == void.class ? null : any(method.getReturnType());
        };
    return Proxy.newProxyInstance(
        type.getClassLoader() == null ? loader : type.getClassLoader(),
        new Class<?>[] {type},
        handler);
  }

  @SuppressWarnings("unchecked")
  private static int naturally(Object self, Object[] arguments) {
    return arguments.length == 2
        ? ((Comparable<Object>) arguments[0]).compareTo(arguments[1])
        : self == arguments[0] ? 0 : 1;
  }

  private static String textOf(Object[] arguments) {
    return Arrays.stream(arguments)
        .map(each -> each instanceof String ? "\"" + each + "\"" : String.valueOf(each))
        .collect(Collectors.joining(", ", "(", ")"));
  }
}
