package dev.precept.processor.ordering;

import dev.precept.processor.model.Methods;
import dev.precept.processor.model.Model;
import dev.precept.processor.model.Supertypes;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;

/** Tells from a declaration alone whether a method only reads. */
final class Getters {
  private static final Pattern GETTER = Pattern.compile("(get|is)(?!And|Next|Random)\\p{Lu}.*");
  private static final Set<String> JDK_READERS =
      Set.of("get", "getOrDefault", "size", "length", "charAt", "name", "ordinal", "hashCode");
  private static final List<String> JDK_VALUES =
      List.of("java.lang.Comparable", "java.lang.Number", "java.util.Optional");

  private Getters() {}

  static boolean onlyReads(ExecutableElement method, Model model) {
    TypeElement owner = Methods.owner(method);
    String name = method.getSimpleName().toString();
    if (GETTER.matcher(name).matches()
        || name.equals("toString")
        || fieldNamedLike(method).isPresent()) {
      return true;
    }
    // A buffer's get() moves its position, and a supplier's may do anything.
    String from = model.packageName(owner);
    return from.startsWith("java.time")
        || ((from.equals("java.lang") || from.equals("java.math"))
            && JDK_VALUES.stream().anyMatch(value -> Supertypes.includes(owner.asType(), value))
            && !owner.getSimpleName().toString().startsWith("StringB"))
        || ((from.equals("java.lang") || from.equals("java.util")) && JDK_READERS.contains(name));
  }

  /** The field behind an accessor in the style of a record's. */
  static Optional<VariableElement> fieldNamedLike(ExecutableElement method) {
    return ElementFilter.fieldsIn(Methods.owner(method).getEnclosedElements()).stream()
        .filter(field -> method.getParameters().isEmpty())
        .filter(field -> !method.getSimpleName().contentEquals("next"))
        .filter(field -> field.getSimpleName().contentEquals(method.getSimpleName()))
        .findFirst();
  }
}
