package dev.precept.processor.interpreter.tree;

import dev.precept.processor.interpreter.code.Descriptors;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;

/** Finds the method that a lambda implements. */
final class FunctionalInterfaces {
  private final Symbols symbols;
  private final Map<TypeElement, List<ExecutableElement>> known = new HashMap<>();

  FunctionalInterfaces(Symbols symbols) {
    this.symbols = symbols;
  }

  /** The abstract methods, nearest first. In a functional interface they all amount to one. */
  List<ExecutableElement> abstractMethods(TypeElement type) {
    return known.computeIfAbsent(type, this::find);
  }

  private List<ExecutableElement> find(TypeElement type) {
    Set<TypeElement> hierarchy = new LinkedHashSet<>();
    Symbols.addHierarchy(type, hierarchy);
    List<ExecutableElement> found = new ArrayList<>();
    List<ExecutableElement> defaults = new ArrayList<>();
    for (TypeElement supertype : hierarchy) {
      for (ExecutableElement method : ElementFilter.methodsIn(supertype.getEnclosedElements())) {
        if (method.isDefault()) {
          defaults.add(method);
        } else if (Modifier.isAbstract(Symbols.access(method)) && !isOfObject(method)) {
          found.add(method);
        }
      }
    }
    for (ExecutableElement implemented : defaults) {
      found.removeIf(method -> symbols.elements.overrides(implemented, method, type));
    }
    return found;
  }

  private boolean isOfObject(ExecutableElement method) {
    List<? extends VariableElement> parameters = method.getParameters();
    return switch (method.getSimpleName().toString()) {
      case "hashCode", "toString" -> parameters.isEmpty();
      case "equals" ->
          parameters.size() == 1
              && symbols.descriptor(parameters.get(0).asType()).equals(Descriptors.OBJECT);
      default -> false;
    };
  }
}
