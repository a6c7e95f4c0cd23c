package dev.precept.processor.concept;

import dev.precept.processor.model.Annotations;
import dev.precept.processor.model.Describe;
import dev.precept.processor.model.Hierarchy;
import dev.precept.processor.model.Methods;
import dev.precept.processor.model.Model;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Whether the module system lets the runtime link to a type's methods. */
final class ModuleAccess {
  private static final String RUNTIME = "dev.precept.runtime";

  private ModuleAccess() {}

  /** The mismatch to report if the match would compile but fail to link at run time. */
  static Optional<Mismatch> mismatchOf(ConceptMatch match, Model model, Methods methods) {
    List<TypeElement> classes = Hierarchy.upperBounds(match.type());
    TypeElement concept = match.concept().type();
    if (classes.stream()
        .flatMap(each -> methods.hierarchy(each).stream())
        .anyMatch(above -> above.equals(concept) || models(above, concept))) {
      return Optional.empty();
    }
    for (Binding binding : match.bindings().values()) {
      ExecutableElement target = binding.target();
      boolean generated =
          binding.kind() == Binding.Kind.FALLBACK
              || match.concept().customizations().contains(target);
      if (!generated && !isLinkable(binding, classes, model, methods)) {
        return Optional.of(
            new Mismatch(
                List.of(
                    "the module system hides "
                        + Describe.method(target)
                        + " from Precept's runtime"),
                "put @Models(%s.class) on %s, or open its package to %s"
                    .formatted(Describe.type(concept), Describe.type(match.type()), RUNTIME),
                false));
      }
    }
    return Optional.empty();
  }

  private static boolean models(TypeElement type, TypeElement concept) {
    return Annotations.find(type, ConceptAnnotations.MODELS).stream()
        .flatMap(models -> Annotations.values(models, "value", TypeMirror.class).stream())
        .anyMatch(named -> Hierarchy.upperBounds(named).contains(concept));
  }

  /** An instance method can be called through any type that has it. */
  private static boolean isLinkable(
      Binding binding, List<TypeElement> classes, Model model, Methods methods) {
    ExecutableElement target = binding.target();
    if (binding.kind() != Binding.Kind.METHOD || !Methods.isVirtual(target)) {
      return isExposed(Methods.owner(target), model);
    }
    return classes.stream()
        .anyMatch(
            receiver ->
                methods.hierarchy(receiver).stream()
                    .filter(above -> isExposed(above, model))
                    .anyMatch(
                        above ->
                            methods.family(target, receiver).stream()
                                .anyMatch(
                                    m ->
                                        m.getModifiers().contains(Modifier.PUBLIC)
                                            && methods.isSubtype(above, Methods.owner(m)))));
  }

  private static boolean isExposed(TypeElement type, Model model) {
    ModuleElement module = model.elements().getModuleOf(type);
    if (module == null
        || module.isUnnamed()
        || module.isOpen()
        || model.elements().isAutomaticModule(module)) {
      return true;
    }
    PackageElement home = model.elements().getPackageOf(type);
    return ElementFilter.opensIn(module.getDirectives()).stream()
            .anyMatch(opens -> opens.getPackage().equals(home) && reaches(opens.getTargetModules()))
        || (type.getModifiers().contains(Modifier.PUBLIC)
            && ElementFilter.exportsIn(module.getDirectives()).stream()
                .anyMatch(
                    exports ->
                        exports.getPackage().equals(home) && reaches(exports.getTargetModules())));
  }

  private static boolean reaches(@Nullable List<? extends ModuleElement> targets) {
    return targets == null
        || targets.stream().anyMatch(target -> target.getQualifiedName().contentEquals(RUNTIME));
  }
}
