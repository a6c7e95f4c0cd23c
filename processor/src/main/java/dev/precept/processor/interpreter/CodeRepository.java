package dev.precept.processor.interpreter;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import dev.precept.processor.model.Hierarchy;
import dev.precept.processor.model.Methods;
import dev.precept.processor.model.Model;
import dev.precept.processor.scan.CheckContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** The code in view: one top-level class. Bodies are translated when they are first run. */
public final class CodeRepository {
  private final Trees trees;
  private final Model model;
  private final Methods methods;
  private final TypeElement topLevel;
  private final Map<Element, TreePath> declarations = new LinkedHashMap<>();
  private final Map<Element, List<TreePath>> creations = new HashMap<>();
  private final Map<Tree, CompiledMethod> routines = new HashMap<>();
  private final Map<Map.Entry<ExecutableElement, TypeElement>, ExecutableElement> implementations =
      new HashMap<>();
  private final Map<String, ExecutableElement> jdkMethods = new HashMap<>();
  private final Map<ExecutableElement, Optional<JdkCall>> jdkCalls = new HashMap<>();
  private final Map<String, TypeElement> jdkTypes = new HashMap<>();
  private final Map<ExecutableElement, Optional<VariableElement>> components = new HashMap<>();
  private final Map<TypeElement, List<VariableElement>> fields = new HashMap<>();
  private int branches;

  public CodeRepository(TreePath root, CheckContext javac) {
    this.trees = javac.trees();
    this.model = javac.model();
    this.methods = new Methods(model);
    this.topLevel = (TypeElement) trees.getElement(root);
    new Index().scan(root, null);
  }

  public Trees trees() {
    return trees;
  }

  public Model model() {
    return model;
  }

  public Methods methods() {
    return methods;
  }

  public boolean isInView(Element element) {
    return declarations.containsKey(element);
  }

  public Optional<TreePath> declarationOf(Element element) {
    return Optional.ofNullable(declarations.get(element));
  }

  /** The classes in view, in source order. */
  public List<TypeElement> classes() {
    return ElementFilter.typesIn(List.copyOf(declarations.keySet()));
  }

  /** Each {@code new} or constructor reference in view that names the constructor. */
  public List<TreePath> creationsBy(ExecutableElement constructor) {
    return creations.getOrDefault(constructor, List.of());
  }

  /** The one abstract method of a lambda's or method reference's type, with its signature there. */
  public Optional<Descriptor> descriptorOf(TreePath function) {
    return Descriptor.of(trees.getTypeMirror(function), this);
  }

  /** The member's type with the owner's type arguments filled in. */
  public TypeMirror typeOf(Element member, TypeMirror owner) {
    return owner instanceof DeclaredType declared
            && owner.getKind() == TypeKind.DECLARED
            && member.getEnclosingElement() instanceof TypeElement declarer
            && methods.isSubtype(Hierarchy.element(owner), declarer)
        ? model.types().asMemberOf(declared, member)
        : member.asType();
  }

  Optional<TreePath> initializerOf(Element variable) {
    return declarationOf(variable)
        .flatMap(
            path ->
                Optional.ofNullable(((VariableTree) path.getLeaf()).getInitializer())
                    .map(initializer -> new TreePath(path, initializer)));
  }

  /** Null if the method has no body in view. */
  @Nullable CompiledMethod bodyOf(ExecutableElement method) {
    TreePath path = declarations.get(method);
    return path == null || ((MethodTree) path.getLeaf()).getBody() == null ? null : routineOf(path);
  }

  CompiledMethod routineOf(TreePath code) {
    return routines.computeIfAbsent(code.getLeaf(), unused -> Translator.translate(code, this));
  }

  /** The method that a call reaches in an object of that class. */
  public ExecutableElement implementation(ExecutableElement method, TypeElement receiver) {
    return implementations.computeIfAbsent(
        Map.entry(method, receiver),
        unused -> {
          List<ExecutableElement> nearest = methods.nearest(methods.family(method, receiver));
          return nearest.stream()
              .filter(Methods::isImplementation)
              .findFirst()
              .or(() -> nearest.stream().filter(ExecutableElement::isDefault).findFirst())
              .orElse(nearest.get(0));
        });
  }

  public ExecutableElement jdkMethod(String owner, String name) {
    return jdkMethods.computeIfAbsent(
        name, unused -> methods.declaredIn(jdkType(owner), name).get(0));
  }

  /** The instance fields that the class itself declares. */
  List<VariableElement> fieldsOf(TypeElement type) {
    return fields.computeIfAbsent(
        type,
        unused ->
            ElementFilter.fieldsIn(type.getEnclosedElements()).stream()
                .filter(field -> !field.getModifiers().contains(Modifier.STATIC))
                .toList());
  }

  /** The field that the method returns, if it is the accessor of a record's component. */
  Optional<VariableElement> componentReadBy(ExecutableElement method) {
    return components.computeIfAbsent(method, this::findComponent);
  }

  private Optional<VariableElement> findComponent(ExecutableElement method) {
    TypeElement owner = Methods.owner(method);
    return owner.getKind() != ElementKind.RECORD || !method.getParameters().isEmpty()
        ? Optional.empty()
        : fieldsOf(owner).stream()
            .filter(field -> field.getSimpleName().equals(method.getSimpleName()))
            .findFirst();
  }

  public TypeElement jdkType(String name) {
    return jdkTypes.computeIfAbsent(name, key -> model.typeNamed(key, topLevel).orElseThrow());
  }

  Optional<JdkCall> jdkCall(ExecutableElement method) {
    return jdkCalls.computeIfAbsent(method, key -> JdkCall.of(key, model));
  }

  int newBranch() {
    return branches++;
  }

  private final class Index extends TreePathScanner<@Nullable Void, @Nullable Void> {
    @Override
    public @Nullable Void scan(@Nullable Tree tree, @Nullable Void unused) {
      if (tree instanceof MethodTree || tree instanceof VariableTree) {
        elementOf(tree).ifPresent(element -> declarations.put(element, pathTo(tree)));
      } else if (tree instanceof NewClassTree || tree instanceof MemberReferenceTree) {
        elementOf(tree)
            .ifPresent(
                made ->
                    creations.computeIfAbsent(made, key -> new ArrayList<>()).add(pathTo(tree)));
      }
      return super.scan(tree, null);
    }

    @Override
    public @Nullable Void visitClass(ClassTree tree, @Nullable Void unused) {
      Element type = trees.getElement(getCurrentPath());
      if (type != null) {
        declarations.put(type, getCurrentPath());
      }
      return super.visitClass(tree, null);
    }

    private TreePath pathTo(Tree child) {
      return new TreePath(getCurrentPath(), child);
    }

    private Optional<Element> elementOf(Tree child) {
      return Optional.ofNullable(trees.getElement(pathTo(child)));
    }
  }
}
