package dev.precept.processor.interpreter.jdk;

import dev.precept.processor.interpreter.NativeMethod;
import dev.precept.processor.interpreter.Natives;
import dev.precept.processor.interpreter.code.Descriptors;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Decides for each JDK method whether it runs for real, is replaced, is refused or is interpreted.
 */
public final class JdkNatives implements Natives {
  // A call whose receivers vary asks again each time.
  private final Map<String, Optional<NativeMethod>> replacements = new ConcurrentHashMap<>();
  private final Map<Class<?>, NativeClass> classes = new ConcurrentHashMap<>();

  public JdkNatives() {}

  @Override
  public boolean isNativeClass(String name) {
    return AllowList.isNativeClass(name);
  }

  @Override
  public NativeMethod constructor(String owner, String descriptor) {
    return JdkCall.orRefusal(owner, "<init>", descriptor);
  }

  @Override
  public @Nullable NativeMethod replacement(
      String owner, String name, String descriptor, boolean isStatic) {
    if (!Descriptors.isJdk(owner) && !owner.startsWith("javax/")) {
      return isStatic && Refusal.isLoggerFactory(owner) ? Refusal.LOGGER : null;
    }
    String key = owner + (isStatic ? '.' : '#') + name + descriptor;
    Optional<NativeMethod> known = replacements.get(key);
    if (known == null) {
      known = Optional.ofNullable(find(owner, name, descriptor, isStatic));
      replacements.put(key, known);
    }
    return known.orElse(null);
  }

  @Override
  public NativeMethod methodOf(Class<?> receiver, String name, String descriptor) {
    return nativeClass(receiver).method(name, descriptor);
  }

  @Override
  public @Nullable Object staticField(String owner, String name) {
    return StaticFields.valueOf(owner, name);
  }

  @Override
  public boolean isInstance(Object value, String className) {
    return nativeClass(value.getClass()).isSubtypeOf(className);
  }

  private NativeClass nativeClass(Class<?> type) {
    NativeClass known = classes.get(type);
    if (known == null) {
      known = new NativeClass(type);
      classes.put(type, known);
    }
    return known;
  }

  private static @Nullable NativeMethod find(
      String owner, String name, String descriptor, boolean isStatic) {
    // A method reference's class is named after its target's.
    if (owner.endsWith("$$Lambda") || name.startsWith(OwnCode.PREFIX)) {
      return null;
    }
    NativeMethod found = QuickCall.replacing(owner, name, descriptor);
    if (found == null) {
      found = intrinsic(owner, name, descriptor);
    }
    if (found != null) {
      return found;
    } else if (!AllowList.isNativeClass(owner)) {
      return Refusal.covers(owner, name, descriptor) ? new Refusal(owner, name) : null;
    } else if (!isStatic) {
      // The receiver is an object of a subclass.
      return owner.equals("java/util/Date") ? null : new Refusal(owner, name);
    }
    found = Callbacks.ofStatic(owner, name, descriptor);
    return found != null || OwnCode.suits(owner, name)
        ? found
        : JdkCall.orRefusal(owner, name, descriptor);
  }

  private static @Nullable NativeMethod intrinsic(String owner, String name, String descriptor) {
    return switch (owner) {
      case "java/lang/Object" -> ObjectIntrinsics.ofObject(name);
      case "java/lang/Enum" -> ObjectIntrinsics.ofEnum(name);
      case "java/util/Objects" -> ObjectIntrinsics.ofObjects(name);
      case "java/lang/Throwable" -> Throwables.method(name, descriptor);
      case "java/lang/System" -> SystemIntrinsics.ofSystem(name, descriptor);
      case "java/lang/reflect/Array" -> ArrayIntrinsics.ofReflection(name, descriptor);
      case "java/util/Arrays" -> ArrayIntrinsics.ofArrays(name, descriptor);
      case "jdk/internal/util/ArraysSupport" -> ArrayIntrinsics.ofSupport(name);
      case "jdk/internal/access/SharedSecrets" -> SharedSecrets.accessor(name);
      case "java/util/HashMap", "java/util/concurrent/ConcurrentHashMap" ->
          name.equals("comparableClassFor") ? ClassIntrinsics::comparableClassFor : null;
      case "jdk/internal/misc/Unsafe", "jdk/internal/misc/ScopedMemoryAccess" ->
          Memory.accessor(name);
      case "java/lang/invoke/MethodHandles",
          "java/lang/invoke/VarHandle",
          "jdk/internal/invoke/MhUtil" ->
          VarHandles.ofStatic(name);
      default -> {
        NativeMethod found = SingleThread.method(owner, name);
        yield found != null ? found : SystemIntrinsics.of(owner, name, descriptor);
      }
    };
  }
}
