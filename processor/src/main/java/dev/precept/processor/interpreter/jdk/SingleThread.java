package dev.precept.processor.interpreter.jdk;

import dev.precept.processor.interpreter.Instance;
import dev.precept.processor.interpreter.Interpreter;
import dev.precept.processor.interpreter.NativeMethod;
import dev.precept.processor.interpreter.Values;
import org.jspecify.annotations.Nullable;

/** Thread-locals, locks and references, as they are with one thread and no garbage collector. */
final class SingleThread {
  private static final String LOCKS = "java/util/concurrent/locks/";

  private SingleThread() {}

  static @Nullable NativeMethod method(String owner, String name) {
    return switch (owner) {
      case "java/lang/ThreadLocal" -> ofThreadLocal(name);
      case "java/lang/ref/Reference", "java/lang/ref/SoftReference" -> ofReference(name);
      case "java/lang/ref/ReferenceQueue" ->
          name.equals("<init>") || name.equals("poll")
              ? QuickCall.NOTHING
              : new Refusal(owner, name);
      case LOCKS + "ReentrantLock",
          LOCKS + "ReentrantReadWriteLock",
          LOCKS + "ReentrantReadWriteLock$ReadLock",
          LOCKS + "ReentrantReadWriteLock$WriteLock" ->
          ofLock(owner, name);
      default -> null;
    };
  }

  private static @Nullable NativeMethod ofThreadLocal(String name) {
    return switch (name) {
      case "<init>" -> QuickCall.NOTHING;
      case "get" -> SingleThread::threadLocalValue;
      case "set" -> (in, a) -> keep(a[0], a[1]);
      case "remove" -> (in, a) -> keep(a[0], null);
      default -> null;
    };
  }

  private static @Nullable NativeMethod ofReference(String name) {
    return switch (name) {
      case "<init>" -> (in, a) -> keep(a[0], a[1]);
      case "get" -> (in, a) -> kept(a[0]);
      case "clear" -> (in, a) -> keep(a[0], null);
      case "refersTo" -> (in, a) -> Values.of(kept(a[0]) == a[1]);
      case "reachabilityFence" -> QuickCall.NOTHING;
      default -> new Refusal("java/lang/ref/Reference", name);
    };
  }

  private static NativeMethod ofLock(String owner, String name) {
    return switch (name) {
      case "<init>", "lock", "lockInterruptibly", "unlock" -> QuickCall.NOTHING;
      case "tryLock" -> (in, a) -> 1;
      case "readLock" -> (in, a) -> in.heap().allocate(in.require(owner + "$ReadLock"));
      case "writeLock" -> (in, a) -> in.heap().allocate(in.require(owner + "$WriteLock"));
      default -> new Refusal(owner, name);
    };
  }

  private static Object threadLocalValue(Interpreter interpreter, Object[] arguments) {
    Instance local = (Instance) arguments[0];
    if (local.nativeState() == null) {
      local.setNativeState(interpreter.callVirtual("initialValue", "()Ljava/lang/Object;", local));
    }
    return kept(local);
  }

  private static Object keep(Object holder, @Nullable Object value) {
    ((Instance) holder).setNativeState(value);
    return Values.NULL;
  }

  private static Object kept(Object holder) {
    return Values.fromJdk(((Instance) holder).nativeState());
  }
}
