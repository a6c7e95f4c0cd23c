package dev.precept.spring;

import dev.precept.spring.PreceptProperties.UncheckedClasses;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.logging.LogFactory;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.stereotype.Controller;
import org.springframework.util.ClassUtils;

/** Refuses a bean whose requirements the compiler has not checked, or the starter cannot. */
final class BeanCheck {
  private final UncheckedClasses unchecked;
  private final Map<Class<?>, Boolean> needsProxy = new ConcurrentHashMap<>();

  BeanCheck(UncheckedClasses unchecked) {
    this.unchecked = unchecked;
  }

  /** Throws if the bean is refused, and otherwise returns whether it has a protected mapping. */
  boolean admit(String name, Class<?> type) {
    return needsProxy.computeIfAbsent(type, unused -> check(name, type));
  }

  private boolean check(String name, Class<?> type) {
    boolean isController = AnnotatedElementUtils.hasAnnotation(type, Controller.class);
    if (isController) {
      refuseInvisibleRequirements(name, type);
    }
    if (!(isController ? Requirements.involve(type) : hasRequirements(type))) {
      return false;
    }
    Hierarchy.of(type).stream()
        .filter(Requirements::involve)
        .forEach(each -> checkCompiler(name, each));
    Mappings mappings = Mappings.of(type);
    List<Method> handlers = new ArrayList<>(mappings.handlers());
    handlers.removeIf(handler -> mappings.checkOf(handler).isNone());
    // A framework implements a client's interface, and the compiler checks the calls to it.
    if (handlers.isEmpty() || type.isInterface() || Proxy.isProxyClass(type)) {
      return false;
    }
    handlers.forEach(handler -> checkOverridable(name, type, handler));
    SelfCalls.findBypass(type, handlers)
        .ifPresent(
            bypass -> {
              throw refusal(name, bypass);
            });
    return true;
  }

  /** Some libraries' beans name classes of optional dependencies, and so cannot be reflected on. */
  private static boolean hasRequirements(Class<?> type) {
    try {
      return Requirements.involve(type);
    } catch (NoClassDefFoundError missing) {
      return false;
    }
  }

  private void checkCompiler(String name, Class<?> type) {
    String fault = ClassFile.of(type).flatMap(ClassFile::whyUnchecked).orElse(null);
    if (fault == null) {
      return;
    }
    String problem =
        "%s has permission requirements, but %s, so nothing proves that its calls are checked."
            .formatted(type.getName(), fault);
    if (unchecked == UncheckedClasses.WARN) {
      LogFactory.getLog(BeanCheck.class).warn(problem);
      return;
    }
    throw refusal(
        name,
        problem
            + """

            Put precept-processor on the annotation processor path, and rebuild. The usual causes are:
              - the pom has an <execution> of the compiler with annotationProcessorPaths of its own
              - the class was compiled with -proc:none, by Eclipse's compiler, or from Kotlin
              - a bytecode weaver rewrote the class, or a packager left out META-INF/precept
              - the class is from a jar that was built with Precept 0.1.0
            To start all the same, set precept.unchecked-classes=warn.""");
  }

  private static void checkOverridable(String name, Class<?> type, Method handler) {
    if (Modifier.isFinal(type.getModifiers() | handler.getModifiers())
        || !Hierarchy.isVirtual(handler)
        || !Hierarchy.isSeenFrom(handler, type)) {
      throw refusal(
          name,
          "The starter checks %s in a subclass. Make it a public instance method, and remove any final."
              .formatted(ClassUtils.getQualifiedMethodName(handler, type)));
    }
  }

  /** The compiler refuses these too, but it may not have run. */
  private static void refuseInvisibleRequirements(String name, Class<?> type) {
    Hierarchy.of(type).stream()
        .flatMap(each -> ClassFile.of(each).stream())
        .filter(file -> file.whyUnchecked().isPresent())
        .flatMap(ClassFile::invisibleAnnotations)
        .filter(PermissionAnnotations::hasRequirement)
        .findFirst()
        .ifPresent(
            annotation -> {
              throw refusal(
                  name,
                  ("%s was compiled without Precept, and @%s carries a requirement that is not kept"
                          + " at run time. Give it @Retention(RetentionPolicy.RUNTIME), and put"
                          + " precept-processor on the annotation processor path.")
                      .formatted(type.getName(), annotation.getName()));
            });
  }

  private static IllegalStateException refusal(String bean, String why) {
    return new IllegalStateException("Precept refuses the bean '%s'. %s".formatted(bean, why));
  }
}
