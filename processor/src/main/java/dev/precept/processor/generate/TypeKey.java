package dev.precept.processor.generate;

import dev.precept.processor.model.Model;
import java.util.Comparator;
import java.util.Optional;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;

/** Identifies a type across rounds, because its element is valid for only one. */
record TypeKey(String module, String name) implements Comparable<TypeKey> {
  private static final Comparator<TypeKey> BY_NAME =
      Comparator.comparing(TypeKey::module).thenComparing(TypeKey::name);

  static TypeKey of(TypeElement type, Model model) {
    ModuleElement module = model.elements().getModuleOf(type);
    return new TypeKey(
        module == null ? "" : module.getQualifiedName().toString(),
        type.getQualifiedName().toString());
  }

  Optional<TypeElement> find(Model model) {
    ModuleElement owner = model.elements().getModuleElement(module);
    return Optional.ofNullable(
        owner == null
            ? model.elements().getTypeElement(name)
            : model.elements().getTypeElement(owner, name));
  }

  @Override
  public int compareTo(TypeKey other) {
    return BY_NAME.compare(this, other);
  }
}
