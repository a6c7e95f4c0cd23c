package dev.precept.processor.generate;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.NameAllocator;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeVariableName;
import com.palantir.javapoet.WildcardTypeName;
import dev.precept.processor.model.Annotations;
import dev.precept.processor.model.Hierarchy;
import dev.precept.processor.model.Nesting;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import javax.lang.model.AnnotatedConstruct;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;

/**
 * Names types for one generated class. Unlike {@code TypeName.get} it keeps nullness annotations,
 * knows classes that Precept has yet to write, and notes the lint warnings that the names will
 * draw.
 */
public final class TypeNames {
  private static final Set<String> NULLNESS =
      Set.of("Nullable", "NonNull", "Nonnull", "CheckForNull");
  private static final Map<String, String> WARNING_BY_SUPERTYPE =
      Map.of("java.io.Serializable", "serial", "java.lang.AutoCloseable", "try");

  private final Round round;
  private final TypeElement source;
  private final Set<String> reserved;
  // Error Prone and NullAway obey "all", which nobody could add to a generated file by hand. javac
  // obeys only the names of its own lints.
  private final SortedSet<String> warnings = new TreeSet<>(Set.of("all"));

  TypeNames(Round round, TypeElement source, Set<String> reserved) {
    this.round = round;
    this.source = source;
    this.reserved = reserved;
  }

  /** Whether a member type of that name would hide a class that has no qualified name. */
  public boolean wouldHideClass(String name) {
    return reserved.contains(name)
        && round.model().packageName(source).isEmpty()
        && round.exists(ClassName.get("", name), source);
  }

  /** The name for a private member type of the generated class. */
  public String memberType(String name) {
    return wouldHideClass(name) ? memberType(name + "_") : name;
  }

  /** The name for a variable that the generated code declares, numbered if it is reserved. */
  public String free(String name) {
    return free(name, Set.of());
  }

  /** Hands out names for variables, none of them reserved. */
  public NameAllocator allocator() {
    NameAllocator allocator = new NameAllocator();
    reserved.stream().filter(name -> !name.isEmpty()).sorted().forEach(allocator::newName);
    return allocator;
  }

  /** The name, with a number after it if it is reserved or taken. */
  String free(String name, Collection<String> taken) {
    String chosen = name;
    for (int suffix = 2; reserved.contains(chosen) || taken.contains(chosen); suffix++) {
      chosen = name + suffix;
    }
    return chosen;
  }

  /** What the generated code calls each parameter of the method. */
  public List<String> parameterNames(ExecutableElement method) {
    List<String> chosen = new ArrayList<>();
    method
        .getParameters()
        .forEach(each -> chosen.add(free(each.getSimpleName().toString(), chosen)));
    return chosen;
  }

  /** What the generated code calls a type variable. An inner class may repeat an outer one's. */
  public String variableName(Element variable) {
    if (variable instanceof TypeParameterElement parameter
        && parameter.getGenericElement() instanceof TypeElement owner) {
      List<String> taken = new ArrayList<>();
      for (TypeParameterElement each : variablesOf(owner)) {
        String name = free(each.getSimpleName().toString(), taken);
        if (each.equals(parameter)) {
          return name;
        }
        taken.add(name);
      }
    }
    return variable.getSimpleName().toString();
  }

  private static List<TypeParameterElement> variablesOf(TypeElement type) {
    List<TypeParameterElement> variables = new ArrayList<>();
    Nesting.outerOf((DeclaredType) type.asType())
        .ifPresent(outer -> variables.addAll(variablesOf(Hierarchy.element(outer))));
    variables.addAll(type.getTypeParameters());
    return variables;
  }

  public TypeName of(TypeMirror type) {
    return of(type, Map.of());
  }

  /**
   * Names the type with some type variables replaced. {@code asMemberOf} would drop annotations.
   */
  public TypeName of(TypeMirror type, Map<Element, TypeName> variables) {
    TypeName bare =
        switch (Hierarchy.kindOf(type)) {
          case DECLARED -> declared((DeclaredType) type, variables);
          case ARRAY -> ArrayTypeName.of(of(((ArrayType) type).getComponentType(), variables));
          case TYPEVAR -> {
            Element variable = Nesting.declarationOf((TypeVariable) type);
            yield variables.getOrDefault(variable, TypeVariableName.get(variableName(variable)));
          }
          case WILDCARD -> wildcard((WildcardType) type, variables);
          case ERROR -> round.planned(type, source).orElse(ClassName.OBJECT);
          default -> TypeName.get(type);
        };
    List<AnnotationSpec> nullness = nullnessOf(type);
    return nullness.isEmpty() ? bare : bare.withoutAnnotations().annotated(nullness);
  }

  /** The erasure as a class literal names it, which draws no warning for being raw. */
  public TypeName literal(TypeMirror type) {
    return switch (Hierarchy.kindOf(type)) {
      case DECLARED -> {
        noteUse(Hierarchy.element(type));
        yield ClassName.get(Hierarchy.element(type));
      }
      case ARRAY -> ArrayTypeName.of(literal(((ArrayType) type).getComponentType()));
      case TYPEVAR -> literal(round.model().types().erasure(type));
      default -> of(type).withoutAnnotations();
    };
  }

  /** The parameter as a declaration, with its bounds and constraints, under the given name. */
  public TypeVariableName declare(
      TypeParameterElement parameter, String name, Map<Element, TypeName> variables) {
    List<TypeName> bounds = new ArrayList<>();
    parameter.getBounds().forEach(bound -> bounds.add(of(bound, variables)));
    return TypeVariableName.get(name, bounds.toArray(TypeName[]::new))
        .annotated(CopiedConstraints.of(parameter, variables, this));
  }

  /**
   * The variables as type arguments, without the annotations that only their declarations may have.
   */
  private static TypeName[] asArguments(List<TypeVariableName> declared) {
    return declared.stream().map(TypeName::withoutAnnotations).toArray(TypeName[]::new);
  }

  /** The class with the variables as its arguments, if there are any. */
  public static TypeName applied(ClassName raw, List<TypeVariableName> declared) {
    return declared.isEmpty() ? raw : ParameterizedTypeName.get(raw, asArguments(declared));
  }

  /** The variables as a call's explicit type arguments, or nothing if there are none. */
  public static CodeBlock witness(List<TypeVariableName> declared) {
    return declared.isEmpty()
        ? CodeBlock.of("")
        : declared.stream()
            .map(variable -> CodeBlock.of("$L", variable.name()))
            .collect(CodeBlock.joining(", ", "<", ">"));
  }

  /**
   * The declarations of the type's parameters, after those that an inner class has from outside.
   */
  public List<TypeVariableName> parametersOf(TypeElement type) {
    return variablesOf(type).stream()
        .map(parameter -> declare(parameter, variableName(parameter), Map.of()))
        .toList();
  }

  /** The nullness annotations on a type or declaration. */
  static List<AnnotationSpec> nullnessOf(AnnotatedConstruct annotated) {
    return annotated.getAnnotationMirrors().stream()
        .filter(mirror -> NULLNESS.contains(Annotations.typeOf(mirror).getSimpleName().toString()))
        .map(CopiedAnnotations::of)
        .toList();
  }

  /**
   * The annotation, if any, that keeps the nullness of the method's unannotated types in the
   * generated class.
   */
  Optional<ClassName> nullMarkingOf(ExecutableElement method) {
    return NullMarking.ofMethod(method, source, round.model());
  }

  /** Notes that the generated code names this type or member, which may be deprecated. */
  public void noteUse(Element used) {
    List<Element> named = new ArrayList<>(Nesting.typesAround(used));
    named.add(used);
    for (Element element : named) {
      // ECJ does not count the annotation that an accessor has from its component.
      if (round.model().elements().isDeprecated(element)
          || Annotations.has(element, "java.lang.Deprecated")) {
        boolean forRemoval =
            Annotations.find(element, "java.lang.Deprecated")
                .map(mirror -> Annotations.values(mirror, "forRemoval", Boolean.class))
                .filter(values -> values.contains(true))
                .isPresent();
        warnings.add(forRemoval ? "removal" : "deprecation");
      }
    }
  }

  /** Notes that the generated code calls methods on a value of this type, which may be raw. */
  public void noteUse(TypeMirror used) {
    if (used.getKind() == TypeKind.DECLARED
        && ((DeclaredType) used).getTypeArguments().isEmpty()
        && !Hierarchy.element(used).getTypeParameters().isEmpty()) {
      warnings.add("unchecked");
    }
  }

  /** Notes the warnings that a class draws merely by implementing this interface. */
  public void noteImplementing(TypeElement type) {
    for (TypeElement supertype : Hierarchy.of(type)) {
      String warning = WARNING_BY_SUPERTYPE.get(supertype.getQualifiedName().toString());
      if (warning != null) {
        warnings.add(warning);
      }
    }
  }

  /** Notes that overloads among the methods may be ambiguous for a lambda. */
  public void noteOverloads(List<MethodSpec> methods) {
    if (methods.stream().map(MethodSpec::name).distinct().count() < methods.size()) {
      warnings.add("overloads");
    }
  }

  /** Notes a lint warning that the generated code cannot avoid. */
  public void noteWarning(String name) {
    warnings.add(name);
  }

  /** The {@code @SuppressWarnings} that the class needs for all that was named so far. */
  public AnnotationSpec suppression() {
    AnnotationSpec.Builder annotation = AnnotationSpec.builder(SuppressWarnings.class);
    warnings.forEach(warning -> annotation.addMember("value", "$S", warning));
    return annotation.build();
  }

  private TypeName declared(DeclaredType type, Map<Element, TypeName> variables) {
    TypeElement element = Hierarchy.element(type);
    noteUse(element);
    List<TypeName> arguments =
        type.getTypeArguments().stream().map(argument -> of(argument, variables)).toList();
    if (arguments.isEmpty() && !element.getTypeParameters().isEmpty()) {
      warnings.add("rawtypes");
      warnings.add("unchecked");
    }
    if (Nesting.outerOf(type).map(enclosing -> declared(enclosing, variables)).orElse(null)
        instanceof ParameterizedTypeName outer) {
      return outer.nestedClass(element.getSimpleName().toString(), arguments);
    }
    ClassName raw = ClassName.get(element);
    return arguments.isEmpty()
        ? raw
        : ParameterizedTypeName.get(raw, arguments.toArray(TypeName[]::new));
  }

  private TypeName wildcard(WildcardType type, Map<Element, TypeName> variables) {
    if (type.getSuperBound() != null) {
      return WildcardTypeName.supertypeOf(of(type.getSuperBound(), variables));
    }
    TypeMirror bound = type.getExtendsBound();
    return WildcardTypeName.subtypeOf(bound == null ? ClassName.OBJECT : of(bound, variables));
  }
}
