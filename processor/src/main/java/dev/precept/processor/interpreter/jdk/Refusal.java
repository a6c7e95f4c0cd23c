package dev.precept.processor.interpreter.jdk;

import dev.precept.processor.interpreter.Interpreter;
import dev.precept.processor.interpreter.NativeMethod;
import dev.precept.processor.interpreter.Unknown;
import dev.precept.processor.interpreter.UnsupportedCodeException;
import dev.precept.processor.interpreter.code.MethodRef;

/**
 * A call that is not followed. Safety does not rest on these lists, because interpreted code can
 * reach nothing outside. They spare the steps that it would take to find that out.
 */
record Refusal(String owner, String name) implements NativeMethod {
  /** Calls on an unknown value do nothing, which suits a logger. */
  static final NativeMethod LOGGER =
      new NativeMethod() {
        @Override
        public Object call(Interpreter interpreter, Object[] arguments) {
          return new Unknown("a logger");
        }
      };

  static UnsupportedCodeException of(String owner, String name) {
    return new UnsupportedCodeException(
        "a call to " + new MethodRef(MethodRef.Dispatch.STATIC, owner, name, "()V"));
  }

  static boolean isLoggerFactory(String owner) {
    return switch (owner) {
      case "org/slf4j/LoggerFactory",
          "org/slf4j/MarkerFactory",
          "org/slf4j/MDC",
          "org/apache/commons/logging/LogFactory",
          "org/apache/log4j/Logger",
          "org/apache/log4j/LogManager",
          "org/apache/logging/log4j/LogManager",
          "org/apache/logging/log4j/MarkerManager",
          "org/apache/juli/logging/LogFactory",
          "org/jboss/logging/Logger",
          "com/google/common/flogger/FluentLogger",
          "io/netty/util/internal/logging/InternalLoggerFactory" ->
          true;
      default -> false;
    };
  }

  /** Takes a method of a JDK class that is not native. */
  static boolean covers(String owner, String name, String descriptor) {
    return covers(owner)
        || name.startsWith("parallel")
        || (owner.endsWith("Random") && name.equals("<init>") && descriptor.equals("()V"))
        || name.equals("allocateDirect");
  }

  /** Takes a JDK class that is not native. */
  static boolean covers(String owner) {
    if (owner.endsWith("Exception") || owner.endsWith("Error")) {
      return false;
    }
    int slash = owner.lastIndexOf('/');
    int nested = owner.indexOf('$', slash);
    String outermost = owner.substring(slash + 1, nested < 0 ? owner.length() : nested);
    return !onlyComputes(owner.substring(0, slash), outermost);
  }

  private static boolean onlyComputes(String packageName, String type) {
    return switch (packageName) {
      case "java/util/function",
          "java/util/stream",
          "java/util/random",
          "java/util/concurrent/atomic",
          "java/lang/ref",
          "java/awt/geom",
          "java/time/temporal",
          "javax/swing/event",
          "javax/xml/namespace",
          "jdk/internal/util" ->
          !type.equals("Cleaner") && !type.equals("WeekFields");
      case "java/lang" ->
          !isOneOf(
              type,
              " Character Class ClassLoader ClassValue Module ModuleLayer Package Process ProcessBuilder ProcessHandle Runtime ScopedValue SecurityManager StackWalker System Thread ThreadGroup ");
      case "java/util" ->
          !isOneOf(
              type,
              " Calendar Currency Formatter GregorianCalendar Locale ResourceBundle Scanner ServiceLoader SimpleTimeZone TimeZone Timer ");
      case "java/util/concurrent" ->
          type.startsWith("Concurrent") || type.startsWith("CopyOnWrite") || type.equals("Helpers");
      case "java/time/chrono" ->
          isOneOf(type, " ChronoLocalDate ChronoLocalDateTime ChronoZonedDateTime ");
      case "java/nio" -> !type.startsWith("Direct") && !type.startsWith("Mapped");
      case "java/io" ->
          isOneOf(
              type,
              " ByteArrayInputStream ByteArrayOutputStream InputStream OutputStream StringWriter Writer ");
      case "java/net" -> type.equals("URI");
      case "java/sql" -> isOneOf(type, " Date Time Timestamp ");
      case "java/awt" ->
          isOneOf(
              type,
              " BasicStroke Color Dimension Font GradientPaint Insets Point Polygon Rectangle ");
      case "java/lang/reflect" -> type.equals("Modifier");
      // Libraries have packages under javax too.
      default ->
          packageName.startsWith("javax/")
              && !isOneOf(
                  packageName.split("/", 3)[1],
                  " crypto imageio management naming net print script sound sql swing ");
    };
  }

  private static boolean isOneOf(String name, String names) {
    return names.contains(" " + name + " ");
  }

  @Override
  public Object call(Interpreter interpreter, Object[] arguments) {
    throw of(owner, name);
  }
}
