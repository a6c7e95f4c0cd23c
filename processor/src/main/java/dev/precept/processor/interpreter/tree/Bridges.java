package dev.precept.processor.interpreter.tree;

import dev.precept.processor.interpreter.code.AccessFlags;
import dev.precept.processor.interpreter.code.Body;
import dev.precept.processor.interpreter.code.BodyBuilder;
import dev.precept.processor.interpreter.code.ClassDef;
import dev.precept.processor.interpreter.code.Descriptors;
import dev.precept.processor.interpreter.code.MethodDef;
import dev.precept.processor.interpreter.code.MethodRef;
import dev.precept.processor.interpreter.code.Op;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Name;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/** Adds a bridge wherever a method overrides one with another erasure. */
final class Bridges {
  private static final int VISIBILITY = Modifier.PUBLIC | Modifier.PROTECTED;

  private Bridges() {}

  static void add(SourceClasses classes, TypeElement type, ClassDef definition) {
    Map<Name, List<ExecutableElement>> candidates = new HashMap<>();
    addMethods(type, candidates);
    Set<TypeElement> inherited = new LinkedHashSet<>();
    Symbols.addHierarchy(Symbols.classOf(type.getSuperclass()), inherited);
    bridgeAll(classes, type, definition, inherited, candidates);

    Set<TypeElement> added = new LinkedHashSet<>();
    Symbols.addHierarchy(type, added);
    added.remove(type);
    added.removeAll(inherited);
    if (!added.isEmpty()) {
      // A method of a superclass may implement an interface that only this class names.
      for (TypeElement ancestor : inherited) {
        if (ancestor.getKind().isClass()) {
          addMethods(ancestor, candidates);
        }
      }
      bridgeAll(classes, type, definition, added, candidates);
    }
  }

  private static void addMethods(TypeElement type, Map<Name, List<ExecutableElement>> byName) {
    for (ExecutableElement method : ElementFilter.methodsIn(type.getEnclosedElements())) {
      byName.computeIfAbsent(method.getSimpleName(), unused -> new ArrayList<>()).add(method);
    }
  }

  private static void bridgeAll(
      SourceClasses classes,
      TypeElement type,
      ClassDef definition,
      Set<TypeElement> supertypes,
      Map<Name, List<ExecutableElement>> candidates) {
    for (TypeElement supertype : supertypes) {
      for (ExecutableElement overridden :
          ElementFilter.methodsIn(supertype.getEnclosedElements())) {
        for (ExecutableElement method :
            candidates.getOrDefault(overridden.getSimpleName(), List.of())) {
          if (classes.symbols.elements.overrides(method, overridden, type)) {
            bridge(classes, definition, classes.descriptorOf(overridden), method);
            break;
          }
        }
      }
    }
  }

  private static void bridge(
      SourceClasses classes, ClassDef definition, String descriptor, ExecutableElement method) {
    String actual = classes.descriptorOf(method);
    if (actual.equals(descriptor)) {
      return;
    }
    String name = method.getSimpleName().toString();
    String owner = classes.nameOf(Symbols.ownerOf(method));
    MethodRef target =
        new MethodRef(
            owner.equals(definition.name())
                ? MethodRef.Dispatch.VIRTUAL
                : MethodRef.Dispatch.SPECIAL,
            owner,
            name,
            actual);
    int access = (Symbols.access(method) & VISIBILITY) | AccessFlags.BRIDGE | AccessFlags.SYNTHETIC;
    definition.addMethod(
        new MethodDef(
            definition, access, name, descriptor, null, () -> forward(descriptor, target)));
  }

  private static Body forward(String descriptor, MethodRef target) {
    BodyBuilder code = new BodyBuilder().load(0);
    List<String> given = Descriptors.parameters(descriptor);
    List<String> wanted = Descriptors.parameters(target.descriptor());
    if (given.size() != wanted.size()) {
      return Body.unsupported(MethodTranslator.ERRORS);
    }
    for (int i = 0; i < given.size(); i++) {
      code.load(i + 1).adapt(given.get(i), wanted.get(i));
    }
    return code.invoke(target).emit(target.isVoid() ? Op.RETURN_VOID : Op.RETURN).build();
  }
}
