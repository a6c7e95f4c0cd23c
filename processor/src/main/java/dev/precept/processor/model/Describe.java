package dev.precept.processor.model;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.IntersectionType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.UnionType;
import javax.lang.model.type.WildcardType;

/** Short names for messages, the same in every compiler. Not for writing code or comparing. */
public final class Describe {
  private Describe() {}

  /** "Map&lt;String, int[]&gt;". */
  public static String type(TypeMirror type) {
    return switch (type.getKind()) {
      case DECLARED, ERROR -> {
        List<? extends TypeMirror> arguments = ((DeclaredType) type).getTypeArguments();
        String name = type(Hierarchy.element(type));
        yield arguments.isEmpty() ? name : name + "<" + join(arguments, ", ") + ">";
      }
      case ARRAY -> type(((ArrayType) type).getComponentType()) + "[]";
      case TYPEVAR -> variable((TypeVariable) type);
      case WILDCARD -> wildcard((WildcardType) type);
      case INTERSECTION -> join(((IntersectionType) type).getBounds(), " & ");
      case UNION -> join(((UnionType) type).getAlternatives(), " | ");
      default -> type.getKind().name().toLowerCase(Locale.ROOT);
    };
  }

  public static String type(TypeElement type) {
    return type.getSimpleName().length() == 0
        ? "an anonymous class"
        : type.getSimpleName().toString();
  }

  /** "Customers.find(long)", or "new Customer(String)" for a constructor. */
  public static String method(ExecutableElement method) {
    String owner = Nesting.nearestType(method).getSimpleName().toString();
    String parameters =
        join(method.getParameters().stream().map(VariableElement::asType).toList(), ", ");
    String name =
        method.getKind() == ElementKind.CONSTRUCTOR
            ? "new " + owner
            : (owner.isEmpty() ? "" : owner + ".") + method.getSimpleName();
    return name + "(" + parameters + ")";
  }

  /** Whether the compiler made the variable up for a wildcard. Only its odd name shows that. */
  public static boolean isCapture(TypeVariable variable) {
    return !SourceVersion.isIdentifier(variable.asElement().getSimpleName());
  }

  private static String variable(TypeVariable variable) {
    if (!isCapture(variable)) {
      return variable.asElement().getSimpleName().toString();
    }
    // A capture's bound may have the capture as an argument, so arguments are left out.
    TypeMirror bound = variable.getUpperBound();
    String name =
        bound.getKind() == TypeKind.TYPEVAR
            ? type(bound)
            : Hierarchy.upperBounds(bound).stream()
                .map(Describe::type)
                .collect(Collectors.joining(" & "));
    return name.isEmpty() || name.equals("Object") ? "?" : "? extends " + name;
  }

  private static String wildcard(WildcardType wildcard) {
    if (wildcard.getExtendsBound() != null) {
      return "? extends " + type(wildcard.getExtendsBound());
    }
    return wildcard.getSuperBound() == null ? "?" : "? super " + type(wildcard.getSuperBound());
  }

  private static String join(List<? extends TypeMirror> types, String separator) {
    return types.stream().map(Describe::type).collect(Collectors.joining(separator));
  }
}
