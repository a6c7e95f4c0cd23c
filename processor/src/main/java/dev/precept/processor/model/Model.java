package dev.precept.processor.model;

import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;

/** The compiler's view of the program, which the processor and the plugin both have. */
public record Model(Elements elements, Types types) {

  /** Only javac runs the plugin. */
  public boolean isJavac() {
    // Build tools wrap the environment, but not the types that it hands out.
    Module compiler = types.getNoType(TypeKind.VOID).getClass().getModule();
    return "jdk.compiler".equals(compiler.getName());
  }

  /** The type of that canonical name, as code next to {@code from} would see it. */
  public Optional<TypeElement> typeNamed(String canonicalName, Element from) {
    // Without a module javac searches them all, which is slow and finds types out of reach.
    ModuleElement module = elements.getModuleOf(from);
    return Optional.ofNullable(
        module == null
            ? elements.getTypeElement(canonicalName)
            : elements.getTypeElement(module, canonicalName));
  }

  public TypeElement objectClass() {
    return elements.getTypeElement("java.lang.Object");
  }

  public String packageName(Element element) {
    return elements.getPackageOf(element).getQualifiedName().toString();
  }
}
