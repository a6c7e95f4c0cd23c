package dev.precept.processor.ecj;

import dev.precept.processor.model.Hierarchy;
import dev.precept.processor.model.Model;
import dev.precept.processor.model.Nesting;
import dev.precept.processor.model.Supertypes;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.NoType;
import javax.lang.model.type.NullType;
import javax.lang.model.type.PrimitiveType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** ECJ's type utilities, with javac's answers where the two are known to differ. */
public final class EclipseTypes implements Types {
  private final Model uncorrected;
  private final Types types;

  private EclipseTypes(Model uncorrected) {
    this.uncorrected = uncorrected;
    this.types = uncorrected.types();
  }

  /** The compiler's model, with these corrections unless the compiler is javac. */
  public static Model modelOf(ProcessingEnvironment environment) {
    Model model = new Model(environment.getElementUtils(), environment.getTypeUtils());
    return model.isJavac() ? model : new Model(model.elements(), new EclipseTypes(model));
  }

  /**
   * In {@code <T> void add(@Nullable T item)}, ECJ gives the annotated {@code T} an element of its
   * own. A type variable has one declaration (JLS 4.4).
   */
  @Override
  public @Nullable Element asElement(TypeMirror type) {
    return type instanceof TypeVariable variable
        ? Nesting.declarationOf(variable)
        : types.asElement(type);
  }

  /**
   * ECJ answers for the first method of the same erasure, which may be another type's. If a class
   * inherits {@code T get()} from {@code A<T>} and from {@code B<T>}, both get one answer. Each
   * should have the type arguments of the supertype that declares it (JLS 4.5.2).
   */
  @Override
  public TypeMirror asMemberOf(DeclaredType containing, Element member) {
    return types.asMemberOf(
        view(containing, member.getEnclosingElement()).orElse(containing), member);
  }

  /**
   * ECJ compares erasures, so it takes {@code add(List<String>)} for a subsignature of {@code
   * add(List)}. Only the reverse is true (JLS 8.4.2).
   */
  @Override
  public boolean isSubsignature(ExecutableType one, ExecutableType other) {
    if (!one.getTypeVariables().isEmpty()) {
      return types.isSubsignature(one, other);
    }
    List<? extends TypeMirror> wanted = other.getParameterTypes();
    return areSame(one.getParameterTypes(), wanted.stream().map(types::erasure).toList())
        || (other.getTypeVariables().isEmpty() && areSame(one.getParameterTypes(), wanted));
  }

  /**
   * ECJ takes the raw {@code List} for a subtype of {@code List<String>}. That is an unchecked
   * conversion (JLS 5.1.9), not subtyping (JLS 4.10.2).
   */
  @Override
  public boolean isSubtype(TypeMirror one, TypeMirror other) {
    if (!types.isSubtype(one, other)) {
      return false;
    }
    return other.getKind() != TypeKind.DECLARED
        || ((DeclaredType) other).getTypeArguments().isEmpty()
        || view(one, Hierarchy.element(other))
            .filter(seen -> seen.getTypeArguments().isEmpty())
            .isEmpty();
  }

  /**
   * ECJ does not implement capture conversion (JLS 5.1.10), so each wildcard becomes one of the
   * types that it may stand for: {@code List<? extends Number>} becomes {@code List<Number>}. What
   * fails for that type fails for the capture too.
   */
  @Override
  public TypeMirror capture(TypeMirror type) {
    if (type.getKind() != TypeKind.DECLARED) {
      return type;
    }
    TypeElement generic = Hierarchy.element(type);
    TypeMirror[] arguments = ((DeclaredType) type).getTypeArguments().toArray(TypeMirror[]::new);
    for (int i = 0; i < arguments.length; i++) {
      if (arguments[i] instanceof WildcardType wildcard) {
        arguments[i] = instanceOf(wildcard, generic.getTypeParameters().get(i));
      }
    }
    return Nesting.outerOf((DeclaredType) type)
        .map(outer -> types.getDeclaredType(outer, generic, arguments))
        .orElseGet(() -> types.getDeclaredType(generic, arguments));
  }

  private TypeMirror instanceOf(WildcardType wildcard, TypeParameterElement parameter) {
    if (wildcard.getSuperBound() != null) {
      return wildcard.getSuperBound();
    }
    TypeMirror declared = types.erasure(parameter.asType());
    TypeMirror written = wildcard.getExtendsBound();
    return written != null && types.isSubtype(written, declared) ? written : declared;
  }

  private Optional<DeclaredType> view(TypeMirror type, @Nullable Element supertype) {
    return supertype instanceof TypeElement wanted
        ? Supertypes.view(type, wanted, uncorrected)
        : Optional.empty();
  }

  private boolean areSame(List<? extends TypeMirror> some, List<? extends TypeMirror> others) {
    return some.size() == others.size()
        && IntStream.range(0, some.size())
            .allMatch(i -> types.isSameType(some.get(i), others.get(i)));
  }

  @Override
  public boolean isSameType(TypeMirror one, TypeMirror other) {
    return types.isSameType(one, other);
  }

  @Override
  public boolean isAssignable(TypeMirror one, TypeMirror other) {
    return types.isAssignable(one, other);
  }

  @Override
  public boolean contains(TypeMirror one, TypeMirror other) {
    return types.contains(one, other);
  }

  @Override
  public List<? extends TypeMirror> directSupertypes(TypeMirror type) {
    return types.directSupertypes(type);
  }

  @Override
  public TypeMirror erasure(TypeMirror type) {
    return types.erasure(type);
  }

  @Override
  public TypeElement boxedClass(PrimitiveType type) {
    return types.boxedClass(type);
  }

  @Override
  public PrimitiveType unboxedType(TypeMirror type) {
    return types.unboxedType(type);
  }

  @Override
  public PrimitiveType getPrimitiveType(TypeKind kind) {
    return types.getPrimitiveType(kind);
  }

  @Override
  public NullType getNullType() {
    return types.getNullType();
  }

  @Override
  public NoType getNoType(TypeKind kind) {
    return types.getNoType(kind);
  }

  @Override
  public ArrayType getArrayType(TypeMirror component) {
    return types.getArrayType(component);
  }

  @Override
  public WildcardType getWildcardType(@Nullable TypeMirror upper, @Nullable TypeMirror lower) {
    return types.getWildcardType(upper, lower);
  }

  @Override
  public DeclaredType getDeclaredType(TypeElement type, TypeMirror... arguments) {
    return types.getDeclaredType(type, arguments);
  }

  @Override
  public DeclaredType getDeclaredType(
      DeclaredType outer, TypeElement type, TypeMirror... arguments) {
    return types.getDeclaredType(outer, type, arguments);
  }
}
