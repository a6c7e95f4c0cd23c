package dev.precept.processor;

import dev.precept.processor.model.Annotations;
import java.lang.StackWalker.StackFrame;
import java.net.URLClassLoader;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.util.ElementFilter;

/**
 * Decides whether Precept may claim its annotations.
 *
 * <p>javac stops looking for processors once every annotation is claimed, so a claim switches off a
 * later processor that asks for {@code *}, as Lombok does. But the lint {@code processing} warns of
 * annotations that nobody claims. No API lists a compilation's processors, so this class works out
 * who comes later, and withholds the claim when in doubt: a warning is better than lost code.
 */
final class OtherProcessors {
  private enum Later {
    NONE,
    LOMBOK,
    UNKNOWN
  }

  private static final String LOMBOK = "lombok.";

  private final List<Class<?>> creators;
  private Later later = Later.UNKNOWN;
  private boolean first = true;

  /** Call this while the processor is being constructed, when the stack shows who chose it. */
  OtherProcessors() {
    creators =
        StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE)
            .walk(frames -> frames.<Class<?>>map(StackFrame::getDeclaringClass).toList());
  }

  /** Call this once in each round. */
  boolean allowClaim(RoundEnvironment round) {
    boolean isFirst = first;
    first = false;
    if (isFirst) {
      later = findLater();
    }
    return switch (later) {
      case NONE -> true;
      // Lombok's own annotations make javac go on to it, and once started it gets every round.
      case LOMBOK -> !isFirst || usesLombok(round.getRootElements());
      case UNKNOWN -> false;
    };
  }

  private Later findLater() {
    ClassLoader loader = PreceptProcessor.class.getClassLoader();
    // The processor path has a loader of its own, which the compiler's loader cannot see into.
    if (loader == null || loader.equals(ClassLoader.getSystemClassLoader())) {
      return Later.UNKNOWN;
    }
    if (creators.stream().anyMatch(OtherProcessors::followsServiceFiles)) {
      return registeredLater(loader);
    }
    // A list given with -processor may name any class on the path, in any order.
    boolean namedToJavac =
        creators.stream().anyMatch(type -> "jdk.compiler".equals(type.getModule().getName()));
    return namedToJavac && loader instanceof URLClassLoader path && path.getURLs().length == 1
        ? Later.NONE
        : Later.UNKNOWN;
  }

  /** Gradle reads the service files itself, in the same order. */
  private static boolean followsServiceFiles(Class<?> creator) {
    return creator.getNestHost().equals(ServiceLoader.class)
        || creator.getName().startsWith("org.gradle.api.internal.tasks.compile.");
  }

  private static Later registeredLater(ClassLoader loader) {
    List<String> names;
    try {
      names =
          ServiceLoader.load(Processor.class, loader).stream()
              .map(provider -> provider.type().getName())
              .toList();
    } catch (ServiceConfigurationError | LinkageError leftForJavacToReport) {
      return Later.UNKNOWN;
    }
    List<String> after =
        names.subList(names.indexOf(PreceptProcessor.class.getName()) + 1, names.size());
    if (after.isEmpty()) {
      return Later.NONE;
    }
    return after.stream().allMatch(name -> name.startsWith(LOMBOK)) ? Later.LOMBOK : Later.UNKNOWN;
  }

  private static boolean usesLombok(Set<? extends Element> roots) {
    // A package or module would bring in classes that are not being compiled.
    return ElementFilter.typesIn(roots).stream().anyMatch(OtherProcessors::usesLombok);
  }

  private static boolean usesLombok(Element element) {
    return element.getAnnotationMirrors().stream()
            .anyMatch(each -> Annotations.typeOf(each).toString().startsWith(LOMBOK))
        || element.getEnclosedElements().stream().anyMatch(OtherProcessors::usesLombok);
  }
}
