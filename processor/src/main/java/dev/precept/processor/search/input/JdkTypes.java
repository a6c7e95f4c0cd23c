package dev.precept.processor.search.input;

import dev.precept.processor.interpreter.code.ClassDef;
import dev.precept.processor.interpreter.code.CodeRepository;
import dev.precept.processor.interpreter.code.Descriptors;
import dev.precept.processor.interpreter.code.GenericType;
import dev.precept.processor.interpreter.code.MethodDef;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What to use for the JDK's types that are neither scalars nor containers. */
final class JdkTypes {
  private static final Set<String> BUILDABLE =
      Set.of(
          "java/lang/Object",
          "java/awt/Point",
          "java/awt/Rectangle",
          "java/awt/Dimension",
          "java/awt/Insets",
          "java/awt/Color",
          "java/util/concurrent/atomic/AtomicBoolean",
          "java/util/concurrent/atomic/AtomicInteger",
          "java/util/concurrent/atomic/AtomicLong",
          "java/util/concurrent/atomic/AtomicReference",
          "java/util/BitSet");
  private static final List<String> CLASSES =
      List.of(
          "java/lang/Number",
          "java/lang/Integer",
          "java/lang/String",
          "java/lang/Long",
          "java/lang/Exception",
          "java/lang/RuntimeException",
          "java/io/IOException",
          "java/lang/Error",
          "java/lang/Deprecated",
          "java/lang/FunctionalInterface");

  private JdkTypes() {}

  /** The concrete types that stand for an abstract one, the most telling first. */
  static List<GenericType> narrower(String name) {
    List<String> names =
        switch (name) {
          // Equal sets may list their elements in different orders. Two booleans are enough for
          // that.
          case "java/lang/Object" ->
              List.of("java/lang/String", "java/lang/Integer", "java/util/Set");
          case "java/lang/Comparable", "java/io/Serializable" ->
              List.of("java/lang/String", "java/lang/Integer");
          case "java/lang/Number" ->
              List.of("java/lang/Long", "java/lang/Double", "java/lang/Integer");
          case "java/lang/Enum" -> List.of("java/time/DayOfWeek");
          case "java/time/temporal/TemporalUnit" -> List.of("java/time/temporal/ChronoUnit");
          case "java/time/temporal/Temporal", "java/time/temporal/TemporalAccessor" ->
              List.of("java/time/Instant", "java/time/LocalDate");
          case "java/time/temporal/TemporalAmount" -> List.of("java/time/Duration");
          case "java/time/chrono/ChronoLocalDate" -> List.of("java/time/LocalDate");
          case "java/awt/Paint" -> List.of("java/awt/Color");
          case "java/awt/Shape" -> List.of("java/awt/geom/Rectangle2D$Double");
          case "java/awt/geom/Point2D",
              "java/awt/geom/Rectangle2D",
              "java/awt/geom/Line2D",
              "java/awt/geom/Ellipse2D" ->
              List.of(name + "$Double");
          default -> List.of();
        };
    return names.stream()
        .map(
            each ->
                new GenericType(
                    Descriptors.ofClass(each),
                    List.of(GenericType.ofClass("java/lang/Boolean")),
                    null))
        .toList();
  }

  /** Whether its constructors only compute. Objects of the JDK's other classes are opaque. */
  static boolean isBuildable(ClassDef type) {
    return !type.isAbstract()
        && (BUILDABLE.contains(type.name()) || type.name().startsWith("java/awt/geom/"));
  }

  static @Nullable MethodDef factoryOf(ClassDef type) {
    return type.name().equals("java/nio/ByteBuffer")
        ? type.method("wrap", "([B)Ljava/nio/ByteBuffer;")
        : null;
  }

  static boolean readsTheOutside(String descriptor) {
    return descriptor.startsWith("Ljava/io/")
        || descriptor.startsWith("Ljava/nio/")
        || descriptor.startsWith("Ljava/net/");
  }

  /** Descriptors for a {@code Class<? extends Bound>}: some related, and some not. */
  static List<Object> classesWithin(GenericType bound, CodeRepository repository) {
    Set<Object> descriptors = new LinkedHashSet<>(List.of(bound.descriptor()));
    for (String name : CLASSES) {
      if (Descriptors.isJdk(bound.className())
          && descriptors.size() < 5
          && repository.isAssignable(Descriptors.ofClass(name), bound.descriptor())) {
        descriptors.add(Descriptors.ofClass(name));
      }
    }
    return List.copyOf(descriptors);
  }
}
