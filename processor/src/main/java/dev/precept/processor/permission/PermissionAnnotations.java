package dev.precept.processor.permission;

import dev.precept.processor.model.Annotations;
import dev.precept.processor.model.Hierarchy;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;

/** Reads the permission annotations on one declaration, through users' own annotations too. */
public final class PermissionAnnotations {
  public static final String REQUIRES = "dev.precept.RequiresPermission";
  static final String GUARDED = "dev.precept.Guarded";
  static final String CATALOG = "dev.precept.PermissionCatalog";
  public static final String UNRESTRICTED = "dev.precept.Unrestricted";
  public static final String PRIVILEGED = "dev.precept.Privileged";
  public static final String ON = "dev.precept.On";

  private final Map<TypeElement, List<AnnotationMirror>> requirementsByType = new HashMap<>();

  public static boolean isPrivileged(Element declaration) {
    return Annotations.has(declaration, PRIVILEGED);
  }

  public static boolean isUnrestricted(ExecutableElement method) {
    return Annotations.has(method, UNRESTRICTED);
  }

  /** The indexes of the parameters marked {@code @On}. */
  public static Set<Integer> resourceParameters(ExecutableElement method) {
    Set<Integer> marked = new TreeSet<>();
    for (int i = 0; i < method.getParameters().size(); i++) {
      if (Annotations.has(method.getParameters().get(i), ON)) {
        marked.add(i);
      }
    }
    return marked;
  }

  /** The names in one {@code @RequiresPermission}. */
  static List<String> names(AnnotationMirror requires) {
    List<String> names = new ArrayList<>(Annotations.strings(requires, "value"));
    names.addAll(Annotations.strings(requires, "anyOf"));
    return names;
  }

  /** Whether the declaration states a requirement, even a malformed one. */
  boolean hasRequirement(Element declaration) {
    for (AnnotationMirror annotation : annotationsOn(declaration)) {
      if (!expand(annotation).isEmpty()) {
        return true;
      }
    }
    return false;
  }

  /** Whether the annotation is {@code @RequiresPermission} or has it as a meta-annotation. */
  public boolean isRequirement(TypeElement annotationType) {
    return annotationType.getQualifiedName().contentEquals(REQUIRES)
        || !requirementsByType
            .computeIfAbsent(annotationType, PermissionAnnotations::search)
            .isEmpty();
  }

  /** Whether the declaration has the annotation, alone or repeated. */
  public static boolean carries(Element declaration, TypeElement annotationType) {
    return declaration.getAnnotationMirrors().stream()
        .flatMap(found -> Stream.concat(Stream.of(found), repeatedIn(found).stream()))
        .anyMatch(
            found ->
                Annotations.typeOf(found)
                    .getQualifiedName()
                    .equals(annotationType.getQualifiedName()));
  }

  /** Whether the method has its own requirement or {@code @Unrestricted}, and so inherits none. */
  boolean isExplicit(ExecutableElement method) {
    return isUnrestricted(method) || hasRequirement(method);
  }

  /** Whether a permission is a constant of a class that another processor has yet to write. */
  public boolean awaitsName(TypeElement source) {
    List<Element> declarations = new ArrayList<>();
    for (TypeElement type : Hierarchy.of(source)) {
      declarations.add(type);
      declarations.addAll(type.getEnclosedElements());
    }
    return declarations.stream()
        .flatMap(declaration -> requiresOn(declaration).stream())
        .anyMatch(Annotations::hasUnresolvedValue);
  }

  /** Everything that the declaration's own annotations require. */
  Requirement requirement(Element declaration) {
    Requirement sum = Requirement.NONE;
    for (AnnotationMirror requires : requiresOn(declaration)) {
      sum = sum.and(Requirement.allOf(Annotations.strings(requires, "value")));
      sum = sum.and(Requirement.anyOf(Annotations.strings(requires, "anyOf")));
    }
    return sum;
  }

  /** Whether the declaration has a requirement that reflection cannot see. */
  boolean hasInvisibleRequirement(Element declaration) {
    Set<TypeElement> seen = new HashSet<>();
    Deque<AnnotationMirror> pending = new ArrayDeque<>(annotationsOn(declaration));
    while (!pending.isEmpty()) {
      AnnotationMirror annotation = pending.remove();
      TypeElement type = Annotations.typeOf(annotation);
      if (!expand(annotation).isEmpty() && seen.add(type)) {
        if (!retentionOf(type).equals("RUNTIME")) {
          return true;
        }
        pending.addAll(type.getAnnotationMirrors());
      }
    }
    return false;
  }

  static String retentionOf(TypeElement annotationType) {
    return Annotations.find(annotationType, "java.lang.annotation.Retention").stream()
        .flatMap(found -> Annotations.values(found, "value", VariableElement.class).stream())
        .map(policy -> policy.getSimpleName().toString())
        .findFirst()
        .orElse("CLASS");
  }

  /**
   * Each {@code @RequiresPermission} on the declaration, including repeated ones and
   * meta-annotations.
   */
  List<AnnotationMirror> requiresOn(Element declaration) {
    List<AnnotationMirror> found = new ArrayList<>();
    annotationsOn(declaration).forEach(annotation -> found.addAll(expand(annotation)));
    return found;
  }

  /**
   * The annotation itself if it is {@code @RequiresPermission}, or else those that it contains or
   * has as meta-annotations.
   */
  List<AnnotationMirror> expand(AnnotationMirror annotation) {
    if (Annotations.is(annotation, REQUIRES)) {
      return List.of(annotation);
    }
    List<AnnotationMirror> found =
        new ArrayList<>(
            requirementsByType.computeIfAbsent(
                Annotations.typeOf(annotation), PermissionAnnotations::search));
    repeatedIn(annotation).forEach(repeated -> found.addAll(expand(repeated)));
    return found;
  }

  /** A class also has the {@code @Inherited} annotations of its superclasses. */
  private static List<? extends AnnotationMirror> annotationsOn(Element declaration) {
    if (!(declaration instanceof TypeElement type) || !type.getKind().isClass()) {
      return declaration.getAnnotationMirrors();
    }
    List<AnnotationMirror> annotations = new ArrayList<>(type.getAnnotationMirrors());
    Hierarchy.of(type).stream()
        .skip(1)
        .filter(supertype -> supertype.getKind().isClass() && !Hierarchy.isJdk(supertype))
        .flatMap(superclass -> superclass.getAnnotationMirrors().stream())
        .filter(each -> Annotations.has(Annotations.typeOf(each), "java.lang.annotation.Inherited"))
        .forEach(annotations::add);
    return annotations;
  }

  private static List<AnnotationMirror> search(TypeElement annotationType) {
    List<AnnotationMirror> found = new ArrayList<>();
    Set<TypeElement> seen = new HashSet<>(List.of(annotationType));
    Deque<AnnotationMirror> pending = new ArrayDeque<>(metaAnnotations(annotationType));
    while (!pending.isEmpty()) {
      AnnotationMirror meta = pending.remove();
      pending.addAll(repeatedIn(meta));
      if (Annotations.is(meta, REQUIRES)) {
        found.add(meta);
      } else if (seen.add(Annotations.typeOf(meta))) {
        pending.addAll(metaAnnotations(Annotations.typeOf(meta)));
      }
    }
    return found;
  }

  private static List<? extends AnnotationMirror> metaAnnotations(TypeElement annotationType) {
    return Hierarchy.isJdk(annotationType) ? List.of() : annotationType.getAnnotationMirrors();
  }

  private static List<AnnotationMirror> repeatedIn(AnnotationMirror container) {
    return Annotations.values(container, "value", AnnotationMirror.class);
  }
}
