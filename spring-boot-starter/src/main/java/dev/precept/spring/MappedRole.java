package dev.precept.spring;

import dev.precept.ResourceRole;
import dev.precept.access.Protected;
import dev.precept.access.Subject;
import jakarta.persistence.criteria.CommonAbstractCriteria;
import jakarta.persistence.criteria.From;
import jakarta.persistence.criteria.Path;
import jakarta.persistence.criteria.Root;
import jakarta.persistence.criteria.Subquery;
import jakarta.persistence.metamodel.Attribute;
import jakarta.persistence.metamodel.EntityType;
import jakarta.persistence.metamodel.ManagedType;
import jakarta.persistence.metamodel.PluralAttribute;
import jakarta.persistence.metamodel.SingularAttribute;
import jakarta.persistence.metamodel.Type;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/** One {@code @ResourceRole} of an entity, with its path in JPA's metamodel. */
record MappedRole(EntityType<?> entity, ResourceRole declared, List<Attribute<?, ?>> steps) {
  /** The roles that the entity declares or inherits, and those that its subclasses add. */
  static List<MappedRole> allOf(EntityType<?> entity) {
    List<MappedRole> roles = new ArrayList<>();
    collect(entity, List.of(), roles);
    return roles;
  }

  static void requireQueryable(Class<?> type) {
    if (Protected.class.isAssignableFrom(type)) {
      throw new IllegalArgumentException(
          type.getName()
              + " has ACLs of its own, which a query cannot follow; check each row with Access.has");
    }
    Method confers = ReflectionUtils.findMethod(type, "confersRole", String.class, Subject.class);
    if (confers != null && !confers.getDeclaringClass().isInterface()) {
      throw new IllegalArgumentException(
          type.getName()
              + " has a confersRole of its own, which a query cannot follow; use @ResourceRole");
    }
  }

  String name() {
    return declared.role();
  }

  /**
   * The rows on which the subject has this role, or nothing if there can be none. In a subquery, a
   * join to a collection multiplies no rows, and one to a missing owner drops none of another role.
   */
  Optional<Subquery<?>> rowsOf(Subject subject, CommonAbstractCriteria parent) {
    return rowsOf(
        entity,
        declared.claim().isEmpty() ? Set.of(subject.name()) : subject.claims(declared.claim()),
        parent);
  }

  private <E> Optional<Subquery<?>> rowsOf(
      EntityType<E> type, Set<String> texts, CommonAbstractCriteria parent) {
    Subquery<E> rows = parent.subquery(type.getJavaType());
    Root<E> row = rows.from(type);
    From<?, ?> from = row;
    for (Attribute<?, ?> step : steps.subList(0, steps.size() - 1)) {
      from = from.join(step.getName());
    }
    Attribute<?, ?> last = steps.get(steps.size() - 1);
    Path<?> end = last.isCollection() ? from.join(last.getName()) : from.get(last.getName());
    Class<?> stored = ClassUtils.resolvePrimitiveIfNecessary(end.getJavaType());
    Function<String, Optional<Object>> parser =
        TextValues.parserOf(stored)
            .orElseThrow(() -> unmapped(entity, declared, "it ends in a " + stored.getName()));
    List<Object> values = texts.stream().flatMap(text -> parser.apply(text).stream()).toList();
    return values.isEmpty()
        ? Optional.empty()
        : Optional.of(rows.select(row).where(end.in(values)));
  }

  private static void collect(ManagedType<?> type, List<Class<?>> covered, List<MappedRole> roles) {
    List<Class<?>> nowCovered = covered;
    if (type instanceof EntityType<?> entity) {
      requireQueryable(entity.getJavaType());
      nowCovered = Hierarchy.of(entity.getJavaType());
      nowCovered.stream()
          .filter(each -> !covered.contains(each))
          .flatMap(each -> Stream.of(each.getDeclaredAnnotationsByType(ResourceRole.class)))
          .forEach(role -> roles.add(new MappedRole(entity, role, stepsOf(entity, role))));
    }
    for (ManagedType<?> below : subtypesOf(type)) {
      collect(below, nowCovered, roles);
    }
  }

  /** JPA's metamodel has no way down, and Hibernate's differs between its versions. */
  private static List<ManagedType<?>> subtypesOf(ManagedType<?> type) {
    Method getter = ClassUtils.getMethodIfAvailable(type.getClass(), "getSubTypes");
    return getter != null
            && ReflectionUtils.invokeMethod(getter, type) instanceof Collection<?> below
        ? below.stream()
            .<ManagedType<?>>map(each -> (ManagedType<?>) each)
            .sorted(Comparator.comparing(each -> each.getJavaType().getName()))
            .toList()
        : List.of();
  }

  private static List<Attribute<?, ?>> stepsOf(EntityType<?> entity, ResourceRole role) {
    List<Attribute<?, ?>> steps = new ArrayList<>();
    Type<?> holder = entity;
    for (String written : role.path().split("\\.", -1)) {
      String name = written.strip();
      Attribute<?, ?> step = attributeOf(holder, name);
      if (step == null) {
        throw unmapped(
            entity,
            role,
            holder.getJavaType().getSimpleName() + " has no persistent attribute " + name);
      }
      steps.add(step);
      holder =
          step instanceof PluralAttribute<?, ?, ?> many
              ? many.getElementType()
              : ((SingularAttribute<?, ?>) step).getType();
    }
    return steps;
  }

  private static @Nullable Attribute<?, ?> attributeOf(Type<?> holder, String name) {
    try {
      return holder instanceof ManagedType<?> managed ? managed.getAttribute(name) : null;
    } catch (IllegalArgumentException absent) {
      return null;
    }
  }

  private static IllegalArgumentException unmapped(
      EntityType<?> entity, ResourceRole role, String why) {
    return new IllegalArgumentException(
        ("JPA does not map the path \"%s\" of the role \"%s\" on %s: %s; make the path follow"
                + " persistent attributes to a string, a whole number, a UUID or an enum")
            .formatted(role.path(), role.role(), entity.getJavaType().getName(), why));
  }
}
