package dev.precept.processor.permission;

import dev.precept.processor.model.Hierarchy;
import dev.precept.processor.model.Methods;
import dev.precept.processor.model.Model;
import dev.precept.processor.model.Supertypes;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/** The methods and constructors that the launcher, serialization and the service loader call. */
record JvmEntryPoints(Model model) {
  static final String SERIALIZATION = "serialization";

  Optional<String> callerOf(ExecutableElement method) {
    if (isLaunched(method) || makesMainInstance(method)) {
      return Optional.of("the JVM");
    }
    if (EntryPointTable.isSerializationHook(signature(method)) || readsRecord(method)) {
      return Optional.of(SERIALIZATION);
    }
    return providesService(method) ? Optional.of("ServiceLoader") : Optional.empty();
  }

  /** Deserialization runs the no-argument constructor of the first class that is not serialized. */
  static Optional<ExecutableElement> superConstructorOf(TypeElement type) {
    TypeMirror superclass = type.getSuperclass();
    if (superclass.getKind() != TypeKind.DECLARED
        || !isSerializable(type.asType())
        || isSerializable(superclass)
        || Supertypes.includes(type.asType(), "java.io.Externalizable")) {
      return Optional.empty();
    }
    return ElementFilter.constructorsIn(Hierarchy.element(superclass).getEnclosedElements())
        .stream()
        .filter(constructor -> constructor.getParameters().isEmpty())
        .findFirst();
  }

  private boolean isLaunched(ExecutableElement method) {
    return method.getReturnType().getKind() == TypeKind.VOID
        && !method.getModifiers().contains(Modifier.PRIVATE)
        && EntryPointTable.isLaunched(signature(method));
  }

  /** Since Java 25, {@code main} may be an instance method (JLS 12.1.4). */
  private boolean makesMainInstance(ExecutableElement method) {
    return method.getKind() == ElementKind.CONSTRUCTOR
        && method.getParameters().isEmpty()
        && !method.getModifiers().contains(Modifier.PRIVATE)
        && Hierarchy.of(Methods.owner(method)).stream()
            .flatMap(type -> ElementFilter.methodsIn(type.getEnclosedElements()).stream())
            .anyMatch(each -> Methods.isVirtual(each) && isLaunched(each));
  }

  private boolean readsRecord(ExecutableElement method) {
    TypeElement type = Methods.owner(method);
    return method.getKind() == ElementKind.CONSTRUCTOR
        && type.getKind() == ElementKind.RECORD
        && isSerializable(type.asType())
        && erased(method.getParameters()).equals(erased(type.getRecordComponents()));
  }

  private boolean providesService(ExecutableElement method) {
    boolean makes =
        method.getKind() == ElementKind.CONSTRUCTOR
            || (method.getSimpleName().contentEquals("provider")
                && method.getModifiers().contains(Modifier.STATIC));
    if (!makes
        || !method.getParameters().isEmpty()
        || !method.getModifiers().contains(Modifier.PUBLIC)) {
      return false;
    }
    ModuleElement module = model.elements().getModuleOf(method);
    return module != null
        && !module.isUnnamed()
        && ElementFilter.providesIn(module.getDirectives()).stream()
            .anyMatch(provides -> provides.getImplementations().contains(Methods.owner(method)));
  }

  private static boolean isSerializable(TypeMirror type) {
    return Supertypes.includes(type, "java.io.Serializable");
  }

  private String signature(ExecutableElement method) {
    return method.getSimpleName() + "(" + erased(method.getParameters()) + ")";
  }

  private String erased(List<? extends Element> variables) {
    return variables.stream()
        .map(variable -> nameOf(model.types().erasure(variable.asType())))
        .collect(Collectors.joining(","));
  }

  private static String nameOf(TypeMirror erased) {
    return switch (erased.getKind()) {
      case ARRAY -> nameOf(((ArrayType) erased).getComponentType()) + "[]";
      case DECLARED -> Hierarchy.element(erased).getQualifiedName().toString();
      default -> erased.getKind().name();
    };
  }
}
