package dev.precept.processor.ordering.laws;

import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Parameter;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Date;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Builds a real object from a message's text, through what its class offers to callers. */
final class Replica {
  /** How a type's value is read, and a value for when the message says that any will do. */
  private record Plain(String any, Function<String, Object> parse) {}

  private static final Pattern LEAF = Pattern.compile("([\\w.]+): (\\[[^]]*]|\"[^\"]*\"|[^,}]+)");
  private static final Map<Class<?>, Plain> PLAIN =
      Map.ofEntries(
          Map.entry(boolean.class, new Plain("true", Boolean::valueOf)),
          Map.entry(char.class, new Plain("'z'", text -> text.charAt(1))),
          Map.entry(byte.class, new Plain("7", Byte::valueOf)),
          Map.entry(int.class, new Plain("7", Integer::valueOf)),
          Map.entry(Integer.class, new Plain("7", Integer::valueOf)),
          Map.entry(long.class, new Plain("7", Long::valueOf)),
          Map.entry(Long.class, new Plain("7", Long::valueOf)),
          Map.entry(float.class, new Plain("7", Float::valueOf)),
          Map.entry(double.class, new Plain("7", Double::valueOf)),
          Map.entry(BigDecimal.class, new Plain("7", BigDecimal::new)),
          Map.entry(String.class, new Plain("\"z\"", text -> text.substring(1, text.length() - 1))),
          Map.entry(LocalDate.class, new Plain("1999-09-09", LocalDate::parse)),
          Map.entry(Duration.class, new Plain("PT7S", Duration::parse)),
          Map.entry(Instant.class, new Plain("1999-09-09T00:00:00Z", Instant::parse)),
          Map.entry(
              Date.class, new Plain("1999-09-09T00:00:00Z", t -> Date.from(Instant.parse(t)))));

  private final Map<String, String> leaves = new HashMap<>();

  private Replica(String text) {
    if (text.startsWith("{")) {
      for (Matcher leaf = LEAF.matcher(text); leaf.find(); ) {
        leaves.put("." + leaf.group(1), leaf.group(2));
      }
    } else {
      leaves.put("", text);
    }
  }

  /** Fails unless every field that the text names ends up with the value that it gives. */
  static Object of(Type type, String text) throws ReflectiveOperationException {
    return new Replica(text).build(type, "");
  }

  private Object build(Type type, String path) throws ReflectiveOperationException {
    Class<?> raw = (Class<?>) (type instanceof ParameterizedType full ? full.getRawType() : type);
    String text = leaves.get(path);
    Plain plain = PLAIN.get(raw);
    if ("null".equals(text)) {
      return null;
    } else if (plain != null) {
      return plain.parse().apply(text == null ? plain.any() : text);
    } else if (raw.isEnum()) {
      return read(raw.getField(text), null);
    } else if (raw == Optional.class) {
      return "empty".equals(text) ? Optional.empty() : Optional.of(build(argument(type, 0), path));
    } else if (raw == Map.Entry.class) {
      return Map.entry(
          build(argument(type, 0), path + ".key"), build(argument(type, 1), path + ".value"));
    } else if (raw == List.class || raw == Set.class) {
      List<Object> elements = elements(argument(type, 0), text);
      return raw == Set.class ? Set.copyOf(elements) : elements;
    } else if (raw.isArray()) {
      List<Object> elements = elements(raw.getComponentType(), text);
      Object array = Array.newInstance(raw.getComponentType(), elements.size());
      for (int i = 0; i < elements.size(); i++) {
        Array.set(array, i, elements.get(i));
      }
      return array;
    }
    Object made = create(raw, path);
    checkFields(made, path);
    return made;
  }

  private Object create(Class<?> type, String path) throws ReflectiveOperationException {
    Constructor<?> constructor = type.getDeclaredConstructors()[0];
    List<Method> setters = methods(type, "set[A-Z].*");
    if (!Modifier.isPrivate(constructor.getModifiers())) {
      // Where there are setters they get the values, since the constructor may be stricter.
      Replica arguments = setters.isEmpty() ? this : new Replica("{}");
      return configure(arguments.call(constructor, null, path), setters, path);
    }
    List<Method> factories = methods(type, "of");
    if (!factories.isEmpty()) {
      return call(factories.get(0), null, path);
    }
    Class<?> builder = type.getDeclaredClasses()[0];
    Object filled = configure(create(builder, path), methods(builder, "(?!build).*"), path);
    return call(builder.getDeclaredMethod("build"), filled, path);
  }

  private Object configure(Object target, List<Method> setters, String path)
      throws ReflectiveOperationException {
    for (Method setter : setters) {
      call(setter, target, path);
    }
    return target;
  }

  private Object call(Executable code, Object receiver, String path)
      throws ReflectiveOperationException {
    List<Object> arguments = new ArrayList<>();
    for (Parameter parameter : code.getParameters()) {
      arguments.add(build(parameter.getParameterizedType(), path + "." + parameter.getName()));
    }
    code.setAccessible(true);
    return code instanceof Method method
        ? method.invoke(receiver, arguments.toArray())
        : ((Constructor<?>) code).newInstance(arguments.toArray());
  }

  /** A clamped or derived field must come out as the message says. */
  private void checkFields(Object made, String path) throws ReflectiveOperationException {
    for (Field field : made.getClass().getDeclaredFields()) {
      String place = path + "." + field.getName();
      if (field.getType().isPrimitive()
          && leaves.containsKey(place)
          && !read(field, made).equals(build(field.getType(), place))) {
        throw new AssertionError(field + " is " + read(field, made) + ", not " + leaves.get(place));
      }
    }
  }

  static Object read(Field field, Object owner) throws IllegalAccessException {
    field.setAccessible(true);
    return field.get(owner);
  }

  static Type argument(Type type, int index) {
    return ((ParameterizedType) type).getActualTypeArguments()[index];
  }

  private static List<Object> elements(Type type, String text) throws ReflectiveOperationException {
    List<Object> elements = new ArrayList<>();
    if (!text.equals("[]")) {
      for (String element : text.substring(1, text.length() - 1).split(", ", -1)) {
        elements.add(of(type, element));
      }
    }
    return elements;
  }

  private static List<Method> methods(Class<?> type, String name) {
    return Arrays.stream(type.getDeclaredMethods()).filter(m -> m.getName().matches(name)).toList();
  }
}
