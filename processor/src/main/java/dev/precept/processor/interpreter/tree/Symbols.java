package dev.precept.processor.interpreter.tree;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.precept.processor.interpreter.code.AccessFlags;
import dev.precept.processor.interpreter.code.Descriptors;
import dev.precept.processor.scan.CheckContext;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** What javac knows about trees, classes and types, in the JVM's terms. */
final class Symbols {
  final Elements elements;
  final Types types;
  private final CheckContext context;
  private final Map<TypeElement, String> names = new HashMap<>();
  private @Nullable TreePath anchor;

  Symbols(CheckContext context) {
    this.context = context;
    this.elements = context.model().elements();
    this.types = context.model().types();
  }

  /** {@link Trees} wants a path, but reads symbols and types from its leaf, so any root will do. */
  void anchorAt(TreePath unit) {
    anchor = unit;
  }

  /** Asked for the element of a tree that has none, javac attributes the class around it. */
  void attribute(TreePath type) {
    context.trees().getElement(new TreePath(type, ((ClassTree) type.getLeaf()).getModifiers()));
  }

  @Nullable Element elementOf(Tree tree) {
    return context.trees().getElement(new TreePath(Objects.requireNonNull(anchor), tree));
  }

  /** The type of a tree, which is {@code NONE} if javac gave it none. */
  TypeMirror typeOf(Tree tree) {
    TypeMirror type =
        context.trees().getTypeMirror(new TreePath(Objects.requireNonNull(anchor), tree));
    return type == null ? types.getNoType(TypeKind.NONE) : type;
  }

  boolean hasErrors(Tree tree) {
    TypeKind kind = typeOf(tree).getKind();
    return kind == TypeKind.ERROR || kind == TypeKind.NONE || kind == TypeKind.OTHER;
  }

  /** Whether the tree names a type or a package, and so has no value. */
  boolean isTypeName(Tree tree) {
    return switch (tree.getKind()) {
      case ARRAY_TYPE, PARAMETERIZED_TYPE, ANNOTATED_TYPE, PRIMITIVE_TYPE -> true;
      case IDENTIFIER, MEMBER_SELECT -> !(elementOf(tree) instanceof VariableElement);
      default -> false;
    };
  }

  TypeMirror stringType(Element from) {
    return context.model().typeNamed("java.lang.String", from).orElseThrow().asType();
  }

  String nameOf(TypeElement type) {
    String name = names.get(type);
    if (name == null) {
      name = elements.getBinaryName(type).toString().replace('.', '/');
      // javac calls some erroneous types "<any>".
      name = name.isEmpty() || name.indexOf('<') >= 0 ? "Erroneous" : name;
      names.put(type, name);
    }
    return name;
  }

  String descriptor(Tree tree) {
    return descriptor(typeOf(tree));
  }

  String descriptor(TypeMirror type) {
    return switch (type.getKind()) {
      case BOOLEAN -> "Z";
      case BYTE -> "B";
      case SHORT -> "S";
      case CHAR -> "C";
      case INT -> "I";
      case LONG -> "J";
      case FLOAT -> "F";
      case DOUBLE -> "D";
      case VOID -> "V";
      case ARRAY -> "[" + descriptor(((ArrayType) type).getComponentType());
      case TYPEVAR, WILDCARD, INTERSECTION, UNION -> descriptor(types.erasure(type));
      default -> {
        TypeElement element = classOf(type);
        yield element == null ? Descriptors.OBJECT : Descriptors.ofClass(nameOf(element));
      }
    };
  }

  String descriptor(List<? extends TypeMirror> parameters, TypeMirror result) {
    StringBuilder text = new StringBuilder("(");
    for (TypeMirror parameter : parameters) {
      text.append(descriptor(parameter));
    }
    return text.append(')').append(descriptor(result)).toString();
  }

  boolean isSubclass(TypeElement type, Element ancestor) {
    return type.equals(ancestor)
        || types.isSubtype(types.erasure(type.asType()), types.erasure(ancestor.asType()));
  }

  /** Whether the class declares or inherits the field or method. */
  boolean hasMember(TypeElement type, Element member) {
    Element owner = member.getEnclosingElement();
    if (type.equals(owner)) {
      return true;
    }
    Set<Modifier> modifiers = member.getModifiers();
    return owner != null
        && !modifiers.contains(Modifier.PRIVATE)
        && isSubclass(type, owner)
        && (modifiers.contains(Modifier.PUBLIC)
            || modifiers.contains(Modifier.PROTECTED)
            || elements.getPackageOf(type).equals(elements.getPackageOf(owner)));
  }

  /** Adds the class, then its superclasses and interfaces. */
  static void addHierarchy(@Nullable TypeElement type, Set<TypeElement> found) {
    if (type != null && found.add(type)) {
      addHierarchy(classOf(type.getSuperclass()), found);
      for (TypeMirror implemented : type.getInterfaces()) {
        addHierarchy(classOf(implemented), found);
      }
    }
  }

  static @Nullable TypeElement classOf(TypeMirror type) {
    return type instanceof DeclaredType declared
            && declared.asElement() instanceof TypeElement element
        ? element
        : null;
  }

  static TypeElement ownerOf(Element member) {
    return (TypeElement) Objects.requireNonNull(member.getEnclosingElement());
  }

  /** The class of the enclosing instance, if objects of this class have one. */
  static @Nullable TypeElement outerOf(TypeElement type) {
    return !isStatic(type)
            && type.asType() instanceof DeclaredType declared
            && declared.getKind() == TypeKind.DECLARED
        ? classOf(declared.getEnclosingType())
        : null;
  }

  /** The name of the field that holds the enclosing instance. */
  static String outerField(TypeElement type) {
    int depth = -1;
    for (TypeElement outer = outerOf(type); outer != null; outer = outerOf(outer)) {
      depth++;
    }
    return "this$" + depth;
  }

  static String capturedField(Element variable) {
    return "val$" + variable.getSimpleName();
  }

  static boolean isLocal(TypeElement type) {
    return type.getNestingKind() == NestingKind.LOCAL
        || type.getNestingKind() == NestingKind.ANONYMOUS;
  }

  static boolean isStatic(Element element) {
    return element.getModifiers().contains(Modifier.STATIC);
  }

  static int access(Element element) {
    int access = 0;
    for (Modifier modifier : element.getModifiers()) {
      access |=
          switch (modifier) {
            case PUBLIC -> java.lang.reflect.Modifier.PUBLIC;
            case PROTECTED -> java.lang.reflect.Modifier.PROTECTED;
            case PRIVATE -> java.lang.reflect.Modifier.PRIVATE;
            case ABSTRACT -> java.lang.reflect.Modifier.ABSTRACT;
            case STATIC -> java.lang.reflect.Modifier.STATIC;
            case FINAL -> java.lang.reflect.Modifier.FINAL;
            case TRANSIENT -> java.lang.reflect.Modifier.TRANSIENT;
            case VOLATILE -> java.lang.reflect.Modifier.VOLATILE;
            case SYNCHRONIZED -> java.lang.reflect.Modifier.SYNCHRONIZED;
            case NATIVE -> java.lang.reflect.Modifier.NATIVE;
            default -> 0;
          };
    }
    boolean isEnum =
        element.getKind() == ElementKind.ENUM || element.getKind() == ElementKind.ENUM_CONSTANT;
    return isEnum ? access | AccessFlags.ENUM : access;
  }
}
