package dev.precept.processor.generate;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeVariableName;
import dev.precept.processor.model.Annotations;
import dev.precept.processor.model.Hierarchy;
import dev.precept.processor.model.Methods;
import dev.precept.processor.model.Model;
import dev.precept.processor.model.Nesting;
import dev.precept.processor.model.TypeParts;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** A method as a member of one type, ready to be declared again in a class that forwards to it. */
public final class Signature {
  private final ExecutableElement method;
  private final TypeNames names;
  private final Model model;
  private final Map<Element, TypeName> variables = new HashMap<>();
  private final List<TypeVariableName> typeParameters = new ArrayList<>();
  private final Set<TypeElement> rawSupertypes = new HashSet<>();

  public Signature(ExecutableElement method, TypeElement type, TypeNames names, Model model) {
    this(method, type, Map.of(), names.parametersOf(type), names, model);
  }

  /**
   * @param arguments what stands for the type's own parameters
   * @param inScope the variables around the new declaration
   */
  public Signature(
      ExecutableElement method,
      TypeElement type,
      Map<Element, TypeName> arguments,
      List<TypeVariableName> inScope,
      TypeNames names,
      Model model) {
    variables.putAll(arguments);
    this.method = method;
    this.names = names;
    this.model = model;
    bindSupertypes(type);
    names.noteUse(method);
    if (!isErased()) {
      declareTypeParameters(inScope);
    }
  }

  /** The declaration without modifiers, Javadoc or body. */
  public MethodSpec.Builder declare(List<? extends TypeMirror> thrown) {
    TypeName result = name(method.getReturnType());
    MethodSpec.Builder declaration =
        MethodSpec.methodBuilder(method.getSimpleName().toString())
            .addTypeVariables(typeParameters)
            .addAnnotations(declaredNullness(method, result))
            .returns(result)
            .varargs(method.isVarArgs());
    names.nullMarkingOf(method).ifPresent(declaration::addAnnotation);
    Annotations.find(method, "java.lang.Deprecated")
        .ifPresent(deprecated -> declaration.addAnnotation(CopiedAnnotations.of(deprecated)));
    List<String> parameterNames = names.parameterNames(method);
    for (int i = 0; i < parameterNames.size(); i++) {
      VariableElement parameter = method.getParameters().get(i);
      TypeName type = name(parameter.asType());
      declaration.addParameter(
          ParameterSpec.builder(type, parameterNames.get(i))
              .addAnnotations(declaredNullness(parameter, type))
              .build());
    }
    thrown.forEach(exception -> declaration.addException(name(exception)));
    if (hasGenericVarargs()) {
      names.noteWarning("unchecked");
      names.noteWarning("varargs");
    }
    return declaration;
  }

  /** The statement that passes the call on to {@code receiver}, and returns its result. */
  public CodeBlock forwardTo(CodeBlock receiver) {
    boolean isVoid = method.getReturnType().getKind() == TypeKind.VOID;
    return CodeBlock.of("$L$L", isVoid ? "" : "return ", callOn(receiver));
  }

  /** The expression that passes the call on to {@code receiver}. */
  public CodeBlock callOn(CodeBlock receiver) {
    CodeBlock arguments =
        names.parameterNames(method).stream()
            .map(parameter -> CodeBlock.of("$L", parameter))
            .collect(CodeBlock.joining(", "));
    return CodeBlock.of(
        "$L.$L$L($L)",
        receiver,
        TypeNames.witness(typeParameters),
        method.getSimpleName(),
        arguments);
  }

  private boolean isErased() {
    return rawSupertypes.contains(Methods.owner(method));
  }

  private TypeName name(TypeMirror type) {
    return names.of(
        isErased() && type.getKind() != TypeKind.VOID ? model.types().erasure(type) : type,
        variables);
  }

  /** Each supertype comes after a subtype, so its arguments' own variables are bound by then. */
  private void bindSupertypes(TypeElement type) {
    for (TypeElement subtype : Hierarchy.of(type)) {
      for (TypeMirror supertype : Hierarchy.directSupertypes(subtype)) {
        if (Hierarchy.kindOf(supertype) == TypeKind.DECLARED
            && Hierarchy.of(Hierarchy.element(supertype)).contains(Methods.owner(method))) {
          bind((DeclaredType) supertype, rawSupertypes.contains(subtype));
        }
      }
    }
  }

  private void bind(DeclaredType supertype, boolean throughRawType) {
    TypeElement element = Hierarchy.element(supertype);
    List<? extends TypeParameterElement> parameters = element.getTypeParameters();
    List<? extends TypeMirror> arguments = supertype.getTypeArguments();
    if (!parameters.isEmpty() && (throughRawType || arguments.size() != parameters.size())) {
      rawSupertypes.add(element);
      names.noteWarning("unchecked");
      return;
    }
    for (int i = 0; i < parameters.size(); i++) {
      variables.putIfAbsent(parameters.get(i), names.of(arguments.get(i), variables));
    }
    Nesting.outerOf(supertype).ifPresent(outer -> bind(outer, throughRawType));
  }

  /** Renames a variable that would hide one of the class's, which an inherited type may name. */
  private void declareTypeParameters(List<TypeVariableName> inScope) {
    Set<String> taken = new HashSet<>();
    inScope.forEach(variable -> taken.add(variable.name()));
    List<String> chosen = new ArrayList<>();
    for (TypeParameterElement parameter : method.getTypeParameters()) {
      String name = names.free(parameter.getSimpleName().toString(), taken);
      taken.add(name);
      chosen.add(name);
      variables.put(parameter, TypeVariableName.get(name));
    }
    for (int i = 0; i < chosen.size(); i++) {
      typeParameters.add(
          names.declare(method.getTypeParameters().get(i), chosen.get(i), variables));
    }
  }

  private boolean hasGenericVarargs() {
    List<? extends VariableElement> parameters = method.getParameters();
    return method.isVarArgs()
        && TypeParts.of(parameters.get(parameters.size() - 1).asType()).stream()
            .anyMatch(
                part ->
                    part.getKind() == TypeKind.TYPEVAR
                        || (part.getKind() == TypeKind.DECLARED
                            && !((DeclaredType) part).getTypeArguments().isEmpty()));
  }

  /** An annotation that targets both declarations and types is already on the type. */
  private static List<AnnotationSpec> declaredNullness(Element declaration, TypeName type) {
    TypeName innermost = type;
    while (innermost instanceof ArrayTypeName array) {
      innermost = array.componentType();
    }
    List<AnnotationSpec> onType = innermost.annotations();
    return TypeNames.nullnessOf(declaration).stream().filter(a -> !onType.contains(a)).toList();
  }
}
