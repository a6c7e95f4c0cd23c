package dev.precept.processor.concept.use;

import dev.precept.processor.concept.Concepts;
import dev.precept.processor.diagnostic.Finding;
import dev.precept.processor.diagnostic.Location;
import dev.precept.processor.generate.DeclarationRule;
import dev.precept.processor.model.Describe;
import dev.precept.processor.model.Hierarchy;
import dev.precept.processor.model.Model;
import dev.precept.processor.model.Records;
import dev.precept.processor.model.TypeParts;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Parameterizable;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Checks a type's constraints, its overrides, and the type arguments in its signatures. */
public final class ConstraintRule implements DeclarationRule {
  @Override
  public List<Finding> mistakesIn(TypeElement type, Model model) {
    Constraints constraints =
        new Constraints(new Concepts(model), TypeParameterAnnotations.MIRRORED);
    ConstraintEvaluator evaluator = new ConstraintEvaluator(constraints, CaptureOrigins.NONE);
    OverrideConstraints overrides = new OverrideConstraints(constraints, evaluator);
    TypeArgumentValidator validator = new TypeArgumentValidator(constraints, evaluator);
    List<Finding> findings = new ArrayList<>();

    checkTypeParameters(type, validator, findings);
    Hierarchy.directSupertypes(type)
        .forEach(above -> checkWritten(above, type, validator, findings));
    if (type.getKind() == ElementKind.CLASS && !type.getInterfaces().isEmpty()) {
      findings.addAll(overrides.inherited(type, Location.of(type)));
    }
    for (Element member : type.getEnclosedElements()) {
      if (member.getKind() == ElementKind.FIELD) {
        checkWritten(member.asType(), member, validator, findings);
      } else if (member instanceof ExecutableElement method && !Records.mayBeImplicit(method)) {
        checkTypeParameters(method, validator, findings);
        checkWritten(method.getReturnType(), method, validator, findings);
        method
            .getParameters()
            .forEach(each -> checkWritten(each.asType(), each, validator, findings));
        if (constraints.areOn(method)) {
          findings.addAll(overrides.declared(method, Location.of(method)));
        }
      }
    }
    return findings;
  }

  private static void checkTypeParameters(
      Parameterizable generic, TypeArgumentValidator validator, List<Finding> findings) {
    for (TypeParameterElement parameter : generic.getTypeParameters()) {
      for (ConstraintReader.Mistake mistake : validator.constraints().read(parameter).mistakes()) {
        findings.add(mistake.at(Location.of(generic)));
      }
      parameter.getBounds().forEach(bound -> checkWritten(bound, generic, validator, findings));
    }
  }

  private static void checkWritten(
      TypeMirror written,
      Element declaration,
      TypeArgumentValidator validator,
      List<Finding> findings) {
    Location location = Location.of(declaration);
    for (TypeMirror part : TypeParts.of(written)) {
      if (part.getKind() != TypeKind.DECLARED) {
        continue;
      }
      TypeElement generic = Hierarchy.element(part);
      Map<Element, TypeMirror> arguments = TypeArguments.of((DeclaredType) part);
      for (TypeParameterElement parameter : validator.constraints().constrainedIn(generic)) {
        TypeMirror argument = arguments.get(parameter);
        if (argument == null) {
          findings.add(
              validator.rawTypeWarning(
                  "the raw type " + Describe.type(generic), parameter, location));
          break;
        }
        List<ConstraintViolation> violations = validator.violations(argument, parameter, arguments);
        if (!violations.isEmpty()) {
          findings.add(validator.toFinding(violations, parameter, location));
        }
      }
    }
  }
}
