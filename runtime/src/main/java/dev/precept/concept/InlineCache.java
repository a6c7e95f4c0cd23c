package dev.precept.concept;

import static java.lang.invoke.MethodType.methodType;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.invoke.MutableCallSite;

/**
 * Calls the handle of a route. The JIT compiler inlines only handles that are constants, so the
 * first few routes of an operation are built into a call site.
 */
final class InlineCache {
  private static final int CAPACITY = 8;
  private static final MethodHandle HANDLE_OF;
  private static final MethodHandle IS_SAME;

  static {
    MethodHandles.Lookup lookup = MethodHandles.lookup();
    try {
      HANDLE_OF = lookup.findVirtual(Route.class, "handle", methodType(MethodHandle.class));
      IS_SAME =
          lookup
              .findVirtual(Route.class, "equals", methodType(boolean.class, Object.class))
              .asType(methodType(boolean.class, Route.class, Route.class));
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("Precept's runtime is incomplete", e);
    }
  }

  private final MutableCallSite site;
  private int size;

  InlineCache(MethodType type) {
    site =
        new MutableCallSite(
            MethodHandles.filterArguments(MethodHandles.exactInvoker(type), 0, HANDLE_OF));
  }

  MethodHandle invoker() {
    return site.dynamicInvoker();
  }

  /** A thread that still sees an earlier target gets the same result, only more slowly. */
  synchronized void add(Route route) {
    MethodHandle handle = route.handle();
    if (handle != null && size < CAPACITY) {
      size++;
      site.setTarget(
          MethodHandles.guardWithTest(
              IS_SAME.bindTo(route),
              MethodHandles.dropArguments(handle, 0, Route.class),
              site.getTarget()));
    }
  }
}
