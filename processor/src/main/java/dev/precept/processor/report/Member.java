package dev.precept.processor.report;

/**
 * Where a baseline says that a finding is. It can be worked out from source or from class files,
 * and edits to other members do not change it.
 *
 * <p>Code in a lambda, or in a local or anonymous class, belongs to the member around it, because
 * the compiler numbers those. Overloads share a name. Initializers belong to {@code <init>} or
 * {@code <clinit>}, where the compiler puts them.
 *
 * @param className a binary name, such as {@code shop.Order$Line}
 * @param name a method or a field, or empty for the declaration of the class itself
 */
public record Member(String className, String name) {
  public static final String CONSTRUCTOR = "<init>";
  public static final String STATIC_INITIALIZER = "<clinit>";

  boolean isWithin(String topLevelClass) {
    return className.equals(topLevelClass) || className.startsWith(topLevelClass + "$");
  }

  @Override
  public String toString() {
    return name.isEmpty() ? className : className + "#" + name;
  }
}
