package dev.precept.processor.permission;

import dev.precept.processor.model.Annotations;
import dev.precept.processor.model.Hierarchy;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/** Recognises the classes that JUnit or TestNG runs, which may call protected code freely. */
public final class TestClasses {
  /** Jupiter's other kinds of test, and those of other engines, carry one of the first three. */
  private static final Set<String> TESTS =
      Set.of(
          "org.junit.platform.commons.annotation.Testable",
          "org.junit.jupiter.api.TestTemplate",
          "org.junit.jupiter.api.Test",
          "org.junit.jupiter.api.TestFactory",
          "org.junit.Test",
          "org.junit.experimental.theories.Theory",
          "org.testng.annotations.Test");

  private TestClasses() {}

  /** Whether the type declares or inherits a test, or has a {@code @Nested} class that does. */
  public static boolean isTest(TypeElement type) {
    return isTest(type, new HashSet<>());
  }

  private static boolean isTest(TypeElement type, Set<TypeElement> seen) {
    return Hierarchy.of(type).stream()
        .filter(each -> !Hierarchy.isJdk(each) && seen.add(each))
        .anyMatch(each -> declaresTest(each, seen));
  }

  private static boolean declaresTest(TypeElement type, Set<TypeElement> seen) {
    List<? extends Element> members = type.getEnclosedElements();
    return Hierarchy.isNamed(type, "junit.framework.TestCase")
        || Annotations.has(type, "org.testng.annotations.Test")
        || ElementFilter.methodsIn(members).stream()
            .flatMap(
                method -> MetaAnnotations.findAll(method.getAnnotationMirrors(), TESTS::contains))
            .findAny()
            .isPresent()
        || ElementFilter.typesIn(members).stream()
            .filter(inner -> Annotations.has(inner, "org.junit.jupiter.api.Nested"))
            .anyMatch(inner -> isTest(inner, seen));
  }
}
