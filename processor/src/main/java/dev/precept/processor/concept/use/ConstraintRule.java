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
    Constraints constraints = new Constraints(new Concepts(model), Marks.MIRRORED);
    Satisfaction satisfaction = new Satisfaction(constraints, CaptureOrigins.NONE);
    Overrides overrides = new Overrides(constraints, satisfaction);
    ArgumentJudge judge = new ArgumentJudge(constraints, satisfaction);
    List<Finding> findings = new ArrayList<>();

    checkTypeParameters(type, judge, findings);
    Hierarchy.directSupertypes(type).forEach(above -> checkWritten(above, type, judge, findings));
    if (type.getKind() == ElementKind.CLASS && !type.getInterfaces().isEmpty()) {
      findings.addAll(overrides.inherited(type, Location.of(type)));
    }
    for (Element member : type.getEnclosedElements()) {
      if (member.getKind() == ElementKind.FIELD) {
        checkWritten(member.asType(), member, judge, findings);
      } else if (member instanceof ExecutableElement method && !Records.mayBeImplicit(method)) {
        checkTypeParameters(method, judge, findings);
        checkWritten(method.getReturnType(), method, judge, findings);
        method.getParameters().forEach(each -> checkWritten(each.asType(), each, judge, findings));
        if (constraints.areOn(method)) {
          findings.addAll(overrides.declared(method, Location.of(method)));
        }
      }
    }
    return findings;
  }

  private static void checkTypeParameters(
      Parameterizable generic, ArgumentJudge judge, List<Finding> findings) {
    for (TypeParameterElement parameter : generic.getTypeParameters()) {
      for (ConstraintReader.Mistake mistake : judge.constraints().read(parameter).mistakes()) {
        findings.add(mistake.at(Location.of(generic)));
      }
      parameter.getBounds().forEach(bound -> checkWritten(bound, generic, judge, findings));
    }
  }

  private static void checkWritten(
      TypeMirror written, Element declaration, ArgumentJudge judge, List<Finding> findings) {
    Location site = Location.of(declaration);
    for (TypeMirror part : TypeParts.of(written)) {
      if (part.getKind() != TypeKind.DECLARED) {
        continue;
      }
      TypeElement generic = Hierarchy.element(part);
      Map<Element, TypeMirror> arguments = TypeArguments.of((DeclaredType) part);
      for (TypeParameterElement parameter : judge.constraints().constrainedIn(generic)) {
        TypeMirror argument = arguments.get(parameter);
        if (argument == null) {
          findings.add(
              judge.rawTypeWarning("the raw type " + Describe.type(generic), parameter, site));
          break;
        }
        List<Shortfall> shortfalls = judge.shortfalls(argument, parameter, arguments);
        if (!shortfalls.isEmpty()) {
          findings.add(judge.refusal(shortfalls, parameter, site));
        }
      }
    }
  }
}
