package dev.precept.spring;

import java.lang.reflect.Method;
import java.util.List;
import java.util.Optional;
import org.springframework.asm.Type;
import org.springframework.util.ClassUtils;

/**
 * Finds a way round a mapping that asks for more than the one it overrides. A supertype's own call
 * to it was compiled against the weaker requirement, and does not go through the proxy.
 */
final class SelfCalls {
  private SelfCalls() {}

  /** Describes the first such call, with the fix. */
  static Optional<String> findBypass(Class<?> controller, List<Method> handlers) {
    for (Method handler : handlers) {
      Requirement assumed = Requirements.declared(handler);
      for (Class<?> through : Hierarchy.of(controller)) {
        for (Method weaker : Hierarchy.family(handler, controller)) {
          if (weaker.getDeclaringClass().isAssignableFrom(through)
              && !Requirements.ofCall(weaker, through).implies(assumed)) {
            Optional<String> caller = uncheckedCaller(controller, through, weaker, assumed);
            if (caller.isPresent()) {
              return Optional.of(describe(caller.get(), handler, through));
            }
          }
        }
      }
    }
    return Optional.empty();
  }

  private static Optional<String> uncheckedCaller(
      Class<?> controller, Class<?> through, Method callee, Requirement assumed) {
    for (Class<?> type : Hierarchy.of(controller)) {
      for (ClassFile.Call call :
          ClassFile.of(type).map(ClassFile::virtualCalls).orElse(List.of())) {
        if (call.owner().equals(Type.getInternalName(through))
            && call.callee().equals(signatureOf(callee))
            && !isCheckedFor(assumed, call.caller(), type, controller)) {
          return Optional.of(
              type.getName() + "." + call.caller().substring(0, call.caller().indexOf('(')));
        }
      }
    }
    return Optional.empty();
  }

  private static boolean isCheckedFor(
      Requirement needed, String caller, Class<?> owner, Class<?> controller) {
    return Hierarchy.declaredIn(owner)
        .filter(method -> signatureOf(method).equals(caller))
        .anyMatch(
            method ->
                needed.parameters().isEmpty()
                    && Mappings.of(controller).checkOf(method).isOfMapping()
                    && Requirements.ofCall(method, controller).implies(needed));
  }

  private static String signatureOf(Method method) {
    return method.getName() + Type.getMethodDescriptor(method);
  }

  private static String describe(String caller, Method handler, Class<?> through) {
    return ("%s asks for more than it does in %s, and %s calls it through that type, where the"
            + " starter cannot check. Put the requirement on %2$s, or start the method with"
            + " Access.require instead.")
        .formatted(ClassUtils.getQualifiedMethodName(handler), through.getName(), caller);
  }
}
