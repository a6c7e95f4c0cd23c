package dev.precept.builds;

import static java.lang.reflect.Modifier.isAbstract;
import static java.lang.reflect.Modifier.isFinal;
import static java.lang.reflect.Modifier.isProtected;
import static java.lang.reflect.Modifier.isPublic;
import static java.lang.reflect.Modifier.isStatic;
import static java.util.stream.Collectors.joining;

import java.lang.annotation.Inherited;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;

/** The lines of an {@link ApiListing} for one type. They are the same on every JDK. */
final class TypeFacts {
  /** Ends the line of a type that users can extend, implement or write as an annotation. */
  static final String OPEN = " is open to users";

  /** Precedes a member that those users must supply. */
  static final String DEMANDS = " demands ";

  private static final List<String> OF_OBJECT =
      List.of("toString()", "hashCode()", "equals(java.lang.Object)");

  private final Class<?> type;
  private final boolean open;
  private final List<String> facts = new ArrayList<>();

  private TypeFacts(Class<?> type) {
    this.type = type;
    this.open =
        !isFinal(type.getModifiers())
            && !type.isSealed()
            && (type.isInterface()
                || Stream.of(type.getDeclaredConstructors()).anyMatch(TypeFacts::isVisible));
  }

  static List<String> of(Class<?> type) {
    return isVisible(type) ? new TypeFacts(type).list() : List.of();
  }

  private List<String> list() {
    String kind = type.isAnnotation() ? "annotation" : type.isInterface() ? "interface" : "class";
    add(" is a public " + kind + variables(type.getTypeParameters()));
    if (open) {
      add(OPEN);
    }
    if (type.isAnnotation()) {
      addAnnotation();
    } else {
      addSupertypes(type);
      addMembers();
    }
    return facts;
  }

  private void addAnnotation() {
    RetentionPolicy retention = type.getAnnotation(Retention.class).value();
    add(" has retention " + retention);
    if (retention == RetentionPolicy.RUNTIME) {
      // What reflection can see is in the class file too.
      add(" has retention " + RetentionPolicy.CLASS);
    }
    Stream.of(type.getAnnotation(Target.class).value()).forEach(each -> add(" targets " + each));
    add(type.isAnnotationPresent(Inherited.class) ? " is inherited" : " is not inherited");
    if (type.isAnnotationPresent(Repeatable.class)) {
      add(" repeats in " + type.getAnnotation(Repeatable.class).value().getName());
    }
    for (Method member : type.getDeclaredMethods()) {
      Object value = member.getDefaultValue();
      add(" has " + signature(member));
      add(
          value == null
              ? DEMANDS + member.getName()
              : " defaults "
                  + member.getName()
                  + " to "
                  + Arrays.deepToString(new Object[] {value}));
    }
  }

  private void addSupertypes(Class<?> subtype) {
    Stream.concat(Stream.ofNullable(subtype.getSuperclass()), Stream.of(subtype.getInterfaces()))
        .filter(supertype -> supertype != Object.class)
        .forEach(
            supertype -> {
              if (isVisible(supertype)) {
                add(" is a " + supertype.getName());
              }
              // The JDK's own hierarchy grows from one version to the next.
              if (!isOfJdk(supertype)) {
                addSupertypes(supertype);
              }
            });
  }

  private void addMembers() {
    for (Constructor<?> constructor : type.getDeclaredConstructors()) {
      if (isVisible(constructor) && (open || !isAbstract(type.getModifiers()))) {
        String name = isAbstract(type.getModifiers()) ? "super" : "new";
        add(" has " + modifiers(constructor) + name + parameters(constructor));
      }
    }
    members(Class::getFields, Class::getDeclaredFields).forEach(this::addField);
    members(Class::getMethods, Class::getDeclaredMethods).forEach(this::addMethod);
  }

  /** Inherited members count as the type's own, so that one may move to a supertype. */
  private <M extends Member> List<M> members(
      Function<Class<?>, M[]> allPublic, Function<Class<?>, M[]> declared) {
    Stream<M> forSubclasses =
        Stream.<Class<?>>iterate(type, Objects::nonNull, Class::getSuperclass)
            .flatMap(each -> Stream.of(declared.apply(each)))
            .filter(member -> open && isProtected(member.getModifiers()));
    return Stream.concat(Stream.of(allPublic.apply(type)), forSubclasses)
        .filter(member -> !member.isSynthetic())
        .toList();
  }

  private void addField(Field field) {
    if (!isOfJdk(field.getDeclaringClass())) {
      add(
          " has "
              + modifiers(field)
              + field.getGenericType().getTypeName()
              + " "
              + field.getName());
    }
  }

  private void addMethod(Method method) {
    String erased = method.getName() + names(method.getParameterTypes(), ", ", "(", ")");
    if (OF_OBJECT.contains(erased)) {
      return;
    }
    if (open && isAbstract(method.getModifiers())) {
      add(DEMANDS + erased);
    }
    if (!isOfJdk(method.getDeclaringClass())) {
      add(" has " + signature(method));
      if (open && !type.isInterface() && !isFinal(method.getModifiers())) {
        add(" lets subclasses declare " + erased);
      }
    }
  }

  private void add(String fact) {
    facts.add(type.getName() + fact);
  }

  private static String signature(Method method) {
    return modifiers(method)
        + method.getName()
        + parameters(method)
        + ": "
        + method.getGenericReturnType().getTypeName();
  }

  private static String parameters(Executable executable) {
    Type[] thrown = executable.getGenericExceptionTypes();
    return variables(executable.getTypeParameters())
        + names(executable.getGenericParameterTypes(), ", ", "(", ")")
        + (executable.isVarArgs() ? " varargs" : "")
        + (thrown.length == 0 ? "" : names(thrown, ", ", " throws ", ""));
  }

  private static String modifiers(Member member) {
    return (isProtected(member.getModifiers()) ? "protected " : "")
        + (isStatic(member.getModifiers()) ? "static " : "");
  }

  private static String variables(TypeVariable<?>[] variables) {
    return variables.length == 0
        ? ""
        : Stream.of(variables)
            .map(each -> each.getName() + names(each.getBounds(), " & ", " extends ", ""))
            .map(each -> each.replaceFirst(" extends java\\.lang\\.Object$", ""))
            .collect(joining(", ", "<", ">"));
  }

  private static String names(Type[] types, String separator, String prefix, String suffix) {
    return Stream.of(types).map(Type::getTypeName).collect(joining(separator, prefix, suffix));
  }

  private static boolean isOfJdk(Class<?> type) {
    return type.getName().startsWith("java.");
  }

  private static boolean isVisible(Member member) {
    return isPublic(member.getModifiers()) || isProtected(member.getModifiers());
  }

  private static boolean isVisible(Class<?> type) {
    return (isPublic(type.getModifiers()) || isProtected(type.getModifiers()))
        && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
  }
}
