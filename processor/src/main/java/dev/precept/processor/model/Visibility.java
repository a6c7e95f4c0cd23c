package dev.precept.processor.model;

import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;

/** Java's access rules, for deciding what generated code may refer to. */
public final class Visibility {
  private Visibility() {}

  /** Whether the element and every type around it are public. */
  public static boolean isPublic(Element element) {
    return isDeclared(element, Modifier.PUBLIC)
        && Nesting.typesAround(element).stream()
            .allMatch(type -> isDeclared(type, Modifier.PUBLIC));
  }

  /** Whether an unrelated class of that package can name the element and the types around it. */
  public static boolean isReachable(Element element, String fromPackage, Model model) {
    List<? extends Element> around = Nesting.typesAround(element);
    return isOpen(element, fromPackage, model)
        && around.stream().allMatch(type -> isOpen(type, fromPackage, model));
  }

  /** As {@link #isReachable}, but ignoring the access of the enclosing types. */
  public static boolean isOpen(Element member, String fromPackage, Model model) {
    return isDeclared(member, Modifier.PUBLIC)
        || (!isDeclared(member, Modifier.PRIVATE) && model.packageName(member).equals(fromPackage));
  }

  private static boolean isDeclared(Element element, Modifier modifier) {
    return element.getModifiers().contains(modifier);
  }
}
