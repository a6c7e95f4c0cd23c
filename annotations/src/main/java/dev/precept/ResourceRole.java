package dev.precept;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Gives a subject a role on each object whose path leads to that subject, and generates the
 * interface {@code <Type>Resource}, which the type must implement.
 *
 * <pre>{@code
 * @ResourceRole(role = "keeper", path = "owner.username")
 * record Pet(String name, Owner owner) implements PetResource {}
 * }</pre>
 *
 * <p>The policy's {@code [resource roles]} say what the role permits. It counts only in a check
 * that names the object.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
@Repeatable(ResourceRole.List.class)
public @interface ResourceRole {
  /** The role's name in the policy. */
  String role();

  /**
   * Members joined by dots, which end in a string, a whole number, a UUID or an enum. Where a step
   * is a collection, any element counts. Values are compared as text, and null matches nothing.
   */
  String path();

  /**
   * The type of claim whose values the path must match. By default it matches the subject's name.
   */
  String claim() default "";

  /** Holds repeated annotations. The compiler writes it for you. */
  @Documented
  @Retention(RetentionPolicy.RUNTIME)
  @Target(ElementType.TYPE)
  @interface List {
    /** The repeated annotations. */
    ResourceRole[] value();
  }
}
