package dev.precept.processor.interpreter.tree;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.precept.processor.interpreter.Values;
import dev.precept.processor.interpreter.code.AccessFlags;
import dev.precept.processor.interpreter.code.Body;
import dev.precept.processor.interpreter.code.ClassDef;
import dev.precept.processor.interpreter.code.Descriptors;
import dev.precept.processor.interpreter.code.MethodDef;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/** Declares a class's fields and methods. Their bodies are left for later. */
final class ClassTranslator {
  private static final int HIDDEN_FIELD = Modifier.FINAL | AccessFlags.SYNTHETIC;

  private final SourceClasses classes;
  private final Symbols symbols;
  private final TreePath path;
  private final ClassTree tree;
  private final TypeElement type;
  private final ClassDef definition;
  private final ClassScope scope;

  ClassTranslator(SourceClasses classes, TreePath path, TypeElement type, String name) {
    this.classes = classes;
    this.symbols = classes.symbols;
    this.path = path;
    this.tree = (ClassTree) path.getLeaf();
    this.type = type;
    List<String> interfaces = new ArrayList<>();
    for (TypeMirror implemented : type.getInterfaces()) {
      interfaces.add(Descriptors.className(symbols.descriptor(implemented)));
    }
    String superName =
        name.equals("java/lang/Object")
            ? null
            : Descriptors.className(symbols.descriptor(type.getSuperclass()));
    this.definition =
        new ClassDef(name, access(type), superName, interfaces, classes.signatures.ofClass(type));
    this.scope = new ClassScope(classes, classes.around(path), type, definition);
  }

  ClassDef translate() {
    Map<Element, MethodTree> written = new LinkedHashMap<>();
    for (Tree member : tree.getMembers()) {
      if (member instanceof MethodTree method
          && symbols.elementOf(method) instanceof ExecutableElement element) {
        written.put(element, method);
      }
    }
    List<String> members = new ArrayList<>();
    for (Element member : type.getEnclosedElements()) {
      if (member instanceof VariableElement field && field.getKind().isField()) {
        addField(field);
      } else if (member instanceof ExecutableElement method) {
        addMethod(method, written.get(method));
      } else if (member instanceof TypeElement nested) {
        members.add(symbols.nameOf(nested));
      }
    }
    addHiddenFields();
    Bridges.add(classes, type, definition);
    if (Initializers.hasStatic(symbols, tree) || definition.isEnum()) {
      Supplier<@Nullable Body> body =
          scope.body(false, "()V", method -> new Initializers(method, tree).staticInitializer());
      definition.addMethod(
          new MethodDef(definition, Modifier.STATIC, "<clinit>", "()V", null, body));
    }
    describeNesting(members);
    // The bodies of an enum's constants have no names until they are attributed.
    if (!definition.isEnum()) {
      for (TypeMirror subclass : type.getPermittedSubclasses()) {
        definition.permit(Descriptors.className(symbols.descriptor(subclass)));
      }
    }
    return definition;
  }

  private static int access(TypeElement type) {
    int access = Symbols.access(type);
    if (type.getKind().isInterface()) {
      return access | Modifier.INTERFACE | Modifier.ABSTRACT;
    } else if (type.getKind() == ElementKind.ENUM) {
      // javac finds out that an enum is abstract only when it attributes it.
      for (Element member : type.getEnclosedElements()) {
        access |=
            member.getKind() == ElementKind.METHOD ? Symbols.access(member) & Modifier.ABSTRACT : 0;
      }
    }
    return access;
  }

  private void addField(VariableElement field) {
    Object constant = Symbols.isStatic(field) ? field.getConstantValue() : null;
    addField(
        Symbols.access(field),
        field.getSimpleName().toString(),
        field.asType(),
        constant == null ? null : Values.unbox(constant));
  }

  private void addField(int access, String name, TypeMirror declared, @Nullable Object constant) {
    definition.addField(
        access, name, symbols.descriptor(declared), classes.signatures.ofField(declared), constant);
  }

  private void addHiddenFields() {
    for (VariableElement variable : classes.capturesOf(type).variables()) {
      addField(HIDDEN_FIELD, Symbols.capturedField(variable), variable.asType(), null);
    }
    TypeElement outer = Symbols.outerOf(type);
    if (outer != null) {
      addField(HIDDEN_FIELD, Symbols.outerField(type), symbols.types.erasure(outer.asType()), null);
    }
    if (definition.isEnum()) {
      int access = Modifier.PRIVATE | Modifier.STATIC | HIDDEN_FIELD;
      definition.addField(
          access, ImplicitMethods.VALUES, "[" + definition.descriptor(), null, null);
    }
  }

  private void addMethod(ExecutableElement element, @Nullable MethodTree written) {
    String name = element.getSimpleName().toString();
    List<TypeMirror> parameters = classes.parametersOf(element);
    String descriptor = symbols.descriptor(parameters, element.getReturnType());
    String signature =
        classes.signatures.ofMethod(
            element.getTypeParameters(), parameters, element.getReturnType());
    int access = Symbols.access(element);
    Supplier<@Nullable Body> body;
    if (Modifier.isAbstract(access) || Modifier.isNative(access)) {
      body = () -> null;
    } else if (element.getKind() == ElementKind.CONSTRUCTOR) {
      body =
          scope.body(
              true,
              descriptor,
              method -> new Initializers(method, tree).constructor(element, written));
    } else if (written == null) {
      body = () -> ImplicitMethods.body(definition, name, descriptor);
    } else {
      body =
          scope.body(
              !Modifier.isStatic(access),
              descriptor,
              method -> {
                method.variables.declareParameters(written.getParameters());
                method.statements.body(written.getBody());
              });
    }
    MethodDef method = new MethodDef(definition, access, name, descriptor, signature, body);
    if (written != null && symbols.elements.getOrigin(element) == Elements.Origin.EXPLICIT) {
      method.setSource(new TreePath(path, written));
    }
    definition.addMethod(method);
  }

  private void describeNesting(List<String> members) {
    Element outer = type.getEnclosingElement();
    while (outer != null && !(outer instanceof TypeElement)) {
      outer = outer.getEnclosingElement();
    }
    Collections.sort(members);
    definition.setNesting(
        new ClassDef.Nesting(
            outer == null ? null : symbols.nameOf((TypeElement) outer),
            type.getSimpleName().toString(),
            Symbols.isLocal(type),
            members));
  }
}
