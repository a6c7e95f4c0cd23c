package dev.precept.processor.permission;

import com.palantir.javapoet.ClassName;
import dev.precept.processor.diagnostic.Finding;
import dev.precept.processor.diagnostic.Location;
import dev.precept.processor.diagnostic.Severity;
import dev.precept.processor.generate.GeneratedType;
import dev.precept.processor.generate.Outcome;
import dev.precept.processor.generate.Round;
import dev.precept.processor.generate.Step;
import dev.precept.processor.model.Annotations;
import dev.precept.processor.model.Model;
import dev.precept.processor.model.TypeParts;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.TypeElement;

/** Validates a type's permission annotations, and writes its guard and its catalog. */
public final class PermissionStep implements Step {
  @Override
  public Set<String> annotations() {
    return Set.of(
        PermissionAnnotations.GUARDED,
        PermissionAnnotations.CATALOG,
        PermissionAnnotations.REQUIRES,
        PermissionAnnotations.UNRESTRICTED,
        PermissionAnnotations.PRIVILEGED,
        PermissionAnnotations.ON);
  }

  @Override
  public List<ClassName> plannedNames(TypeElement source, Model model) {
    List<ClassName> names = new ArrayList<>();
    if (Annotations.has(source, PermissionAnnotations.GUARDED)) {
      names.add(ClassName.get(model.packageName(source), GuardWriter.nameFor(source)));
    }
    if (Annotations.has(source, PermissionAnnotations.CATALOG)) {
      names.add(ClassName.get(model.packageName(source), CatalogWriter.nameFor(source)));
    }
    return names;
  }

  @Override
  public Outcome process(TypeElement source, Round round) {
    Model model = round.model();
    RequirementResolver resolver = new RequirementResolver(model);
    List<GeneratedType> types = new ArrayList<>();
    List<Finding> findings =
        new ArrayList<>(DeclarationValidator.mistakesIn(source, model, resolver));
    boolean provisional = false;
    Optional<AnnotationMirror> guarded = Annotations.find(source, PermissionAnnotations.GUARDED);
    if (guarded.isPresent() && GuardReader.refusal(source, guarded.get(), model).isEmpty()) {
      GuardSpec guard = GuardReader.read(source, guarded.get(), model, resolver);
      types.add(
          new GeneratedType(GuardWriter.write(guard, round), Location.of(source, guarded.get())));
      guard.clash().ifPresent(findings::add);
      provisional =
          awaitsType(guard, round)
              || resolver.annotations().awaitsName(source)
              || round.awaitsLombok(source);
    }
    Optional<AnnotationMirror> listed = Annotations.find(source, PermissionAnnotations.CATALOG);
    if (listed.isPresent()) {
      CatalogSpec catalog = CatalogSpec.read(source);
      types.add(new GeneratedType(CatalogWriter.write(catalog), Location.of(source, listed.get())));
      provisional |=
          round.awaitsAny(TypeParts.ofSupertypes(source), source) || round.awaitsLombok(source);
    }
    return new Outcome(types, findings, provisional);
  }

  @Override
  public Severity failureSeverity() {
    return Severity.ERROR;
  }

  private static boolean awaitsType(GuardSpec guard, Round round) {
    return round.awaitsAnyIn(
        guard.type(), guard.operations().stream().map(GuardSpec.Operation::method).toList());
  }
}
