package dev.precept.processor.resource;

import dev.precept.processor.diagnostic.Code;
import dev.precept.processor.diagnostic.Finding;
import dev.precept.processor.diagnostic.Location;
import dev.precept.processor.diagnostic.Text;
import dev.precept.processor.generate.Round;
import dev.precept.processor.model.Annotations;
import dev.precept.processor.model.Describe;
import dev.precept.processor.model.Hierarchy;
import dev.precept.processor.path.Accessor;
import dev.precept.processor.path.InvalidKeyException;
import dev.precept.processor.path.PathContext;
import dev.precept.processor.path.PathReader;
import dev.precept.processor.permission.ResourceTypes;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Resolves the paths of one type's resource roles, and finds what is wrong with them. */
final class RoleReader {
  private static final Pattern WORD = Pattern.compile("[^.\\s\\p{Z}]+");

  private final TypeElement source;
  private final Round round;
  private final Values values;
  private final List<Finding> findings = new ArrayList<>();
  private boolean provisional;

  RoleReader(TypeElement source, Round round) {
    this.source = source;
    this.round = round;
    this.values = new Values(round.model());
  }

  List<Finding> findings() {
    return findings;
  }

  boolean isProvisional() {
    return provisional;
  }

  /** Leaves out the roles that are wrong. */
  List<RolePath> read() {
    List<AnnotationMirror> roles = ResourceTypes.rolesOn(source);
    if (!ResourceTypes.implementsMixIn(source) && !hidesItsMixIn()) {
      String mixIn = ResourceTypes.mixInName(source);
      findings.add(
          Code.PERMISSION_DEFINITION
              .error(
                  Location.of(source, roles.get(0)),
                  Describe.type(source) + " does not implement " + mixIn)
              .because("no check could name it, so its roles would never count")
              .fix("add " + mixIn + " to its interfaces, which Precept generates"));
    }
    return roles.stream().flatMap(role -> attempt(role).stream()).toList();
  }

  /** Eclipse's compiler may drop an interface that is yet to be written. */
  private boolean hidesItsMixIn() {
    return !round.model().isJavac() && !source.getTypeParameters().isEmpty();
  }

  private Optional<RolePath> attempt(AnnotationMirror role) {
    if (Annotations.hasUnresolvedValue(role)) {
      provisional = true;
      return Optional.empty();
    }
    PathContext context =
        new PathContext(PathContext.Use.ROLE, source, ResourceTypes.mixInName(source), round);
    Location location = Location.of(source, role);
    String name = Annotations.string(role, "role").orElse("");
    String claim = Annotations.string(role, "claim").orElse("");
    String path = Annotations.string(role, "path").orElse("");
    if (name.isBlank() || !name.equals(name.strip()) || !claim.equals(claim.strip())) {
      findings.add(
          Code.PERMISSION_DEFINITION
              .error(location, "the role or the claim is blank, or starts or ends with a space")
              .fix("write each name as the policy and the subject have it"));
      return Optional.empty();
    }
    try {
      List<String> names = namesIn(path);
      RolePath resolved = new RolePath(name, claim, names, stepsOf(names, context));
      provisional |= context.mayChangeLater();
      return Optional.of(resolved);
    } catch (InvalidKeyException mistake) {
      provisional |= context.maySucceedLater();
      if (!context.usesUnresolvedType()) {
        findings.add(
            mistake
                .at(Code.PERMISSION_DEFINITION, location)
                .blaming(mistake.within(path, WORD.matcher(path).results().toList())));
      }
      return Optional.empty();
    }
  }

  private static List<String> namesIn(String path) throws InvalidKeyException {
    List<String> names = Stream.of(path.split("\\.", -1)).map(String::strip).toList();
    if (!names.stream().allMatch(SourceVersion::isIdentifier)) {
      throw new InvalidKeyException(
          Text.quote(path) + " is not a path",
          "write Java names joined by dots, as in \"owner.username\"");
    }
    return names;
  }

  private List<Accessor> stepsOf(List<String> names, PathContext context)
      throws InvalidKeyException {
    List<Accessor> steps =
        new PathReader(context)
            .read(source.asType(), names, (type, next) -> values.innermost(type));
    TypeMirror end = values.innermost(steps.get(steps.size() - 1).type());
    if (!Values.hasText(end)) {
      boolean hasMembers =
          end.getKind() == TypeKind.DECLARED && !Hierarchy.isJdk(Hierarchy.element(end));
      throw new InvalidKeyException(
              "the path %s ends in %s, which has no text to compare with a name or claim"
                  .formatted(Text.quote(String.join(".", names)), Describe.type(end)),
              (hasMembers ? "go on to a member of it" : "end the path at a member")
                  + " that is a String, a whole number, a UUID or an enum")
          .inWord(InvalidKeyException.LAST_WORD);
    }
    return steps;
  }
}
