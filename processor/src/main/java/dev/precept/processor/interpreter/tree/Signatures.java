package dev.precept.processor.interpreter.tree;

import dev.precept.processor.interpreter.code.GenericType;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.IntersectionType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;

/** Writes types with their type arguments, as {@link GenericType}s or as signatures. */
final class Signatures {
  // The bound of a captured wildcard may mention the capture itself.
  private static final int DEEPEST = 8;

  private final Symbols symbols;

  Signatures(Symbols symbols) {
    this.symbols = symbols;
  }

  GenericType generic(TypeMirror type) {
    return generic(type, 0);
  }

  String ofField(TypeMirror type) {
    return write(generic(type), new StringBuilder()).toString();
  }

  String ofMethod(
      List<? extends TypeParameterElement> variables,
      List<? extends TypeMirror> parameters,
      TypeMirror result) {
    StringBuilder text = declare(variables).append('(');
    for (TypeMirror parameter : parameters) {
      write(generic(parameter), text);
    }
    return write(generic(result), text.append(')')).toString();
  }

  String ofClass(TypeElement type) {
    StringBuilder text = write(generic(type.getSuperclass()), declare(type.getTypeParameters()));
    for (TypeMirror implemented : type.getInterfaces()) {
      write(generic(implemented), text);
    }
    return text.toString();
  }

  private StringBuilder declare(List<? extends TypeParameterElement> variables) {
    StringBuilder text = new StringBuilder();
    for (TypeParameterElement variable : variables) {
      List<? extends TypeMirror> bounds = variable.getBounds();
      text.append(variable.getSimpleName()).append(':');
      write(bounds.isEmpty() ? GenericType.OBJECT : generic(bounds.get(0)), text);
    }
    return variables.isEmpty() ? text : text.insert(0, '<').append('>');
  }

  private static StringBuilder write(GenericType type, StringBuilder text) {
    if (type.variable() != null) {
      return text.append('T').append(type.variable()).append(';');
    } else if (type.isArray()) {
      return write(type.argument(0), text.append('['));
    } else if (type.arguments().isEmpty()) {
      return text.append(type.descriptor());
    }
    text.append('L').append(type.className()).append('<');
    for (GenericType argument : type.arguments()) {
      write(argument, text);
    }
    return text.append(">;");
  }

  private GenericType generic(TypeMirror type, int depth) {
    String descriptor = symbols.descriptor(type);
    if (depth > DEEPEST) {
      return GenericType.of(descriptor);
    }
    return switch (type.getKind()) {
      case ARRAY ->
          new GenericType(
              descriptor, List.of(generic(((ArrayType) type).getComponentType(), depth)), null);
      case DECLARED -> {
        List<GenericType> arguments = new ArrayList<>();
        for (TypeMirror argument : ((DeclaredType) type).getTypeArguments()) {
          arguments.add(generic(argument, depth + 1));
        }
        yield new GenericType(descriptor, arguments, null);
      }
      case WILDCARD -> {
        WildcardType wildcard = (WildcardType) type;
        TypeMirror bound =
            wildcard.getExtendsBound() != null
                ? wildcard.getExtendsBound()
                : wildcard.getSuperBound();
        yield bound == null ? GenericType.OBJECT : generic(bound, depth);
      }
      case TYPEVAR -> variable((TypeVariable) type, descriptor, depth);
      case INTERSECTION -> generic(((IntersectionType) type).getBounds().get(0), depth);
      default -> GenericType.of(descriptor);
    };
  }

  private GenericType variable(TypeVariable type, String erasure, int depth) {
    String name = type.asElement().getSimpleName().toString();
    if (!name.startsWith("<")) {
      return new GenericType(erasure, List.of(), name);
    }
    // It is a captured wildcard.
    TypeMirror lower = type.getLowerBound();
    return generic(lower.getKind() == TypeKind.NULL ? type.getUpperBound() : lower, depth + 1);
  }
}
