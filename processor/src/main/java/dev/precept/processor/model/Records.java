package dev.precept.processor.model;

import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;

/** The members that a record has without declaring them. */
public final class Records {
  private Records() {}

  /**
   * Whether the member has the signature of an implicit one. Compilers report implicit members as
   * explicit, so their origin cannot be used.
   */
  public static boolean mayBeImplicit(Element member) {
    if (!(member.getEnclosingElement() instanceof TypeElement owner)
        || owner.getKind() != ElementKind.RECORD
        || member.getModifiers().contains(Modifier.STATIC)) {
      return false;
    }
    if (!(member instanceof ExecutableElement method)) {
      return !(member instanceof TypeElement);
    }
    List<String> components = namesOf(owner.getRecordComponents());
    return method.getKind() == ElementKind.CONSTRUCTOR
        ? namesOf(method.getParameters()).equals(components)
        : Methods.isObjectMethod(method)
            || (method.getParameters().isEmpty()
                && components.contains(method.getSimpleName().toString()));
  }

  private static List<String> namesOf(List<? extends Element> elements) {
    return elements.stream().map(element -> element.getSimpleName().toString()).toList();
  }
}
