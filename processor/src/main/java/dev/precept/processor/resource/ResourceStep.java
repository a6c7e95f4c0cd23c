package dev.precept.processor.resource;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeSpec;
import dev.precept.processor.diagnostic.Location;
import dev.precept.processor.diagnostic.Severity;
import dev.precept.processor.generate.GeneratedType;
import dev.precept.processor.generate.Outcome;
import dev.precept.processor.generate.Round;
import dev.precept.processor.generate.Step;
import dev.precept.processor.model.Model;
import dev.precept.processor.permission.ResourceTypes;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.TypeElement;

/** Generates the mix-in of each type that has resource roles. */
public final class ResourceStep implements Step {
  @Override
  public Set<String> annotations() {
    return Set.of(ResourceTypes.ROLE, ResourceTypes.ROLE + ".List");
  }

  @Override
  public List<ClassName> plannedNames(TypeElement source, Model model) {
    return List.of(ClassName.get(model.packageName(source), ResourceTypes.mixInName(source)));
  }

  @Override
  public Outcome process(TypeElement source, Round round) {
    List<AnnotationMirror> roles = ResourceTypes.rolesOn(source);
    if (roles.isEmpty()) {
      return new Outcome(List.of(), List.of(), false);
    }
    RoleReader reader = new RoleReader(source, round);
    TypeSpec mixIn = new ResourceWriter(source, round).write(reader.read());
    return new Outcome(
        List.of(new GeneratedType(mixIn, Location.of(source, roles.get(0)))),
        reader.findings(),
        reader.isProvisional());
  }

  @Override
  public Severity failureSeverity() {
    return Severity.ERROR;
  }
}
