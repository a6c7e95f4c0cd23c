package dev.precept.processor.interpreter.tree;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import dev.precept.processor.interpreter.code.ClassDef;
import dev.precept.processor.interpreter.code.ClassSource;
import dev.precept.processor.interpreter.code.GenericType;
import dev.precept.processor.interpreter.code.MethodDef;
import dev.precept.processor.scan.CheckContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** The classes that are being compiled. Loading one attributes no body unless it is local. */
public final class SourceClasses implements ClassSource {
  final Symbols symbols;
  final Signatures signatures;
  final FunctionalInterfaces functionalInterfaces;
  private final Map<String, TopLevelClass> topLevel = new LinkedHashMap<>();
  private final Map<String, ClassDef> loaded = new HashMap<>();
  private final Map<TypeElement, Captures> captures = new HashMap<>();
  private @Nullable Consumer<TreePath> reader;

  public SourceClasses(CheckContext context) {
    this.symbols = new Symbols(context);
    this.signatures = new Signatures(symbols);
    this.functionalInterfaces = new FunctionalInterfaces(symbols);
  }

  /** Only notes the names of the unit's top-level classes, so it may be called in any round. */
  public void add(CompilationUnitTree unit) {
    TreePath root = new TreePath(unit);
    symbols.anchorAt(root);
    for (Tree declaration : unit.getTypeDecls()) {
      if (declaration instanceof ClassTree) {
        register(new TreePath(root, declaration));
      }
    }
  }

  /** Has {@code reader} told of each method, field and initializer whose code is translated. */
  public void onRead(Consumer<TreePath> reader) {
    this.reader = reader;
  }

  @Override
  public @Nullable ClassDef load(String name) {
    ClassDef known = loaded.get(name);
    if (known != null) {
      return known;
    }
    TreePath path = find(name);
    if (path == null || !(symbols.elementOf(path.getLeaf()) instanceof TypeElement type)) {
      return null;
    }
    ClassDef definition = new ClassTranslator(this, path, type, name).translate();
    if (reader != null) {
      watch(definition, path, type, reader);
    }
    loaded.put(name, definition);
    return definition;
  }

  /** Replaces each method by one that tells the reader when its body is needed. */
  private void watch(
      ClassDef definition, TreePath path, TypeElement type, Consumer<TreePath> reader) {
    Map<String, String> generic = new HashMap<>();
    for (Element member : type.getEnclosedElements()) {
      if (member instanceof ExecutableElement method) {
        generic.put(
            method.getSimpleName() + descriptorOf(method),
            signatures.ofMethod(
                method.getTypeParameters(), parametersOf(method), method.getReturnType()));
      }
    }
    List<MethodDef> methods = List.copyOf(definition.methods());
    definition.methods().clear();
    for (MethodDef method : methods) {
      MethodDef watched =
          new MethodDef(
              definition,
              method.access(),
              method.name(),
              method.descriptor(),
              generic.get(method.name() + method.descriptor()),
              () -> {
                codeOf(method, path).forEach(reader);
                return method.body();
              });
      watched.setSource(method.source());
      definition.addMethod(watched);
    }
  }

  /** A constructor and a static initializer also hold the code of fields and blocks. */
  private List<TreePath> codeOf(MethodDef method, TreePath type) {
    List<TreePath> code = new ArrayList<>();
    if (method.source() instanceof TreePath written) {
      code.add(written);
    }
    if (method.name().startsWith("<")) {
      for (Tree member : ((ClassTree) type.getLeaf()).getMembers()) {
        if ((member instanceof BlockTree block && block.isStatic() == method.isStatic())
            || (member instanceof VariableTree
                && symbols.elementOf(member) instanceof VariableElement field
                && Symbols.isStatic(field) == method.isStatic())) {
          code.add(new TreePath(type, member));
        }
      }
    }
    return code;
  }

  /** Lists the classes that javac knows from class files too. */
  @Override
  public List<String> classesIn(String packageName) {
    Set<String> names = new TreeSet<>();
    for (PackageElement found : packagesNamed(packageName.replace('/', '.'))) {
      for (Element member : found.getEnclosedElements()) {
        if (member instanceof TypeElement type && type.getNestingKind() == NestingKind.TOP_LEVEL) {
          names.add(nameOf(type));
        }
      }
    }
    return List.copyOf(names);
  }

  /** The internal name of any class, such as {@code java/util/Map$Entry}. */
  public String nameOf(TypeElement type) {
    return symbols.nameOf(type);
  }

  /** The descriptor of any method, with the hidden parameters of a constructor. */
  public String descriptorOf(ExecutableElement method) {
    return symbols.descriptor(parametersOf(method), method.getReturnType());
  }

  public GenericType typeOf(TypeMirror type) {
    return signatures.generic(type);
  }

  /** Makes javac attribute the class now, if it has not yet. */
  public void attribute(TreePath topLevelClass) {
    symbols.attribute(topLevelClass);
  }

  /** The initializer of a variable gives a value of the variable's type. */
  public Fragment fragment(TreePath expression) {
    return Fragments.of(this, expression);
  }

  /** The types of a method's parameters as the JVM sees them. */
  List<TypeMirror> parametersOf(ExecutableElement method) {
    List<TypeMirror> types = new ArrayList<>();
    for (VariableElement parameter : method.getParameters()) {
      types.add(parameter.asType());
    }
    if (method.getKind() == ElementKind.CONSTRUCTOR
        && method.getEnclosingElement() instanceof TypeElement owner) {
      TypeElement outer = Symbols.outerOf(owner);
      if (owner.getKind() == ElementKind.ENUM) {
        types.add(0, symbols.stringType(owner));
        types.add(1, symbols.types.getPrimitiveType(TypeKind.INT));
      } else if (outer != null) {
        types.add(0, symbols.types.erasure(outer.asType()));
      }
      for (VariableElement variable : capturesOf(owner).variables()) {
        types.add(variable.asType());
      }
    }
    return types;
  }

  /** What a local or anonymous class takes from the code around it. Others take nothing. */
  Captures capturesOf(TypeElement type) {
    if (!Symbols.isLocal(type)) {
      return Captures.NONE;
    }
    Captures known = captures.get(type);
    if (known == null) {
      TreePath path = find(nameOf(type));
      known = path == null ? Captures.NONE : Captures.of(this, path.getLeaf());
      captures.put(type, known);
    }
    return known;
  }

  /** The declaration of the class with that internal name. */
  @Nullable TreePath find(String name) {
    for (int end = name.length(); end > 0; end = name.lastIndexOf('$', end - 1)) {
      TopLevelClass candidate = topLevel.get(name.substring(0, end));
      TreePath found = candidate == null ? null : candidate.find(name);
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  /** The top-level class that holds the tree. */
  TopLevelClass around(TreePath path) {
    TreePath outermost = path;
    for (TreePath at = path; at != null; at = at.getParentPath()) {
      outermost = at.getLeaf() instanceof ClassTree ? at : outermost;
    }
    symbols.anchorAt(outermost.getParentPath());
    return register(outermost);
  }

  /** Of two classes with one name the first counts, as it does for javac. */
  private TopLevelClass register(TreePath path) {
    TopLevelClass added = new TopLevelClass(symbols, path);
    TopLevelClass first = topLevel.putIfAbsent(added.name(), added);
    return first != null && first.tree().equals(added.tree()) ? first : added;
  }

  private Set<? extends PackageElement> packagesNamed(String name) {
    // Asking every module is slow, and the one that is being compiled sees most packages.
    TopLevelClass any = topLevel.isEmpty() ? null : topLevel.values().iterator().next();
    Element type = any == null ? null : symbols.elementOf(any.tree());
    ModuleElement module = type == null ? null : symbols.elements.getModuleOf(type);
    PackageElement visible =
        module == null ? null : symbols.elements.getPackageElement(module, name);
    return visible != null && !visible.getEnclosedElements().isEmpty()
        ? Set.of(visible)
        : symbols.elements.getAllPackageElements(name);
  }
}
