package dev.precept.processor.permission.audit;

import dev.precept.processor.model.Annotations;
import dev.precept.processor.model.Describe;
import dev.precept.processor.model.Supertypes;
import dev.precept.processor.permission.MethodRequirement;
import dev.precept.processor.permission.ResourceTypes;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * Permissions that an entry point states, or that its code may check.
 *
 * @param clauses each needs one of its permissions. There are none if the name is computed.
 * @param resource the simple name of the type that it is checked on, or empty
 * @param resourceRoles the roles that objects of that type confer, or null if any may
 */
public record Need(
    Kind kind, List<List<String>> clauses, String resource, @Nullable Set<String> resourceRoles) {
  /** How it takes effect. */
  public enum Kind {
    /** The entry point's own requirement. */
    STATED,
    /** A guard or {@code Access.require}, which throws. */
    REQUIRED,
    /** {@code Access.has}, whose answer the code may use as it likes. */
    ASKED,
    /** A query for the rows that the user may see. */
    FILTERED
  }

  static List<Need> of(Kind kind, MethodRequirement required, ExecutableElement method) {
    List<Need> needs = new ArrayList<>();
    if (!required.general().isNone()) {
      needs.add(new Need(kind, required.general().clauses(), "", Set.of()));
    }
    required
        .byParameter()
        .forEach(
            (index, needed) ->
                needs.add(on(method.getParameters().get(index).asType(), kind, needed.clauses())));
    return needs;
  }

  static Need on(TypeMirror resource, Kind kind, List<List<String>> clauses) {
    Set<String> roles =
        Supertypes.elementsOf(resource).stream()
            .flatMap(type -> ResourceTypes.rolesOn(type).stream())
            .flatMap(role -> Annotations.string(role, "role").stream())
            .collect(Collectors.toSet());
    return new Need(kind, clauses, Describe.type(resource), roles.isEmpty() ? null : roles);
  }
}
