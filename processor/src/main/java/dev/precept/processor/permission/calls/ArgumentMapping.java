package dev.precept.processor.permission.calls;

import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.util.TreePath;
import dev.precept.processor.model.Methods;
import dev.precept.processor.scan.Paths;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;

/**
 * Translates a caller's permissions on its arguments and receiver into permissions on the
 * parameters and {@code this} of a private method.
 */
final class ArgumentMapping {
  private record Alias(StableVariable inCaller, StableVariable inCallee) {}

  private final ClassFlow flow;
  private final List<Alias> aliases = new ArrayList<>();

  ArgumentMapping(Call call, ClassFlow flow) {
    this.flow = flow;
    ExecutableElement callee = call.method();
    for (int i = 0; i < callee.getParameters().size(); i++) {
      Optional<StableVariable> argument = flow.argument(call, i);
      Optional<StableVariable> parameter = flow.ownParameter(callee, i);
      if (argument.isPresent() && parameter.isPresent()) {
        aliases.add(new Alias(argument.get(), parameter.get()));
      }
    }
    if (callee.getKind() == ElementKind.METHOD
        && !callee.getModifiers().contains(Modifier.STATIC)) {
      receiver(call).ifPresent(receiver -> addReceiver(receiver, Methods.owner(callee)));
    }
  }

  HeldPermissions of(HeldPermissions held) {
    ClauseIndex clauses = flow.clauses();
    HeldPermissions passed = clauses.generalPart(held);
    for (Alias alias : aliases) {
      passed = passed.and(clauses.renamed(held, alias.inCaller(), alias.inCallee()));
    }
    for (StableVariable field : flow.variables().fields()) {
      if (field.root().element().getKind().isField()) {
        passed = passed.and(clauses.renamed(held, field, field));
      }
      for (Alias alias : aliases) {
        Optional<StableVariable> inCallee = field.rebased(alias.inCaller(), alias.inCallee());
        if (inCallee.isPresent()) {
          passed = passed.and(clauses.renamed(held, field, inCallee.get()));
        }
      }
    }
    return passed;
  }

  /** A call on {@code this} also has the same enclosing instances. */
  private void addReceiver(StableVariable receiver, TypeElement owner) {
    aliases.add(new Alias(receiver, StableVariable.of(owner)));
    if (receiver.equals(StableVariable.of(owner))) {
      for (Element outer = owner.getEnclosingElement();
          outer != null;
          outer = outer.getEnclosingElement()) {
        if (outer instanceof TypeElement) {
          aliases.add(new Alias(StableVariable.of(outer), StableVariable.of(outer)));
        }
      }
    }
  }

  /** A private method is not inherited, so a simple name calls it on its own class's object. */
  private Optional<StableVariable> receiver(Call call) {
    TreePath site = call.site();
    if (site.getLeaf() instanceof MemberReferenceTree reference) {
      return flow.variables().readBy(new TreePath(site, reference.getQualifierExpression()));
    }
    return site.getLeaf() instanceof MethodInvocationTree
        ? Paths.receiver(site)
            .map(flow.variables()::readBy)
            .orElseGet(() -> Optional.of(StableVariable.of(Methods.owner(call.method()))))
        : Optional.empty();
  }
}
