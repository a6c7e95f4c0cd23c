package dev.precept.processor.ordering.laws;

import dev.precept.processor.diagnostic.Finding;
import dev.precept.processor.interpreter.bytecode.ClassOutline;
import dev.precept.processor.interpreter.bytecode.ClassOutline.LambdaSite;
import dev.precept.processor.interpreter.code.Body;
import dev.precept.processor.interpreter.code.CodeRepository;
import dev.precept.processor.interpreter.code.Descriptors;
import dev.precept.processor.interpreter.code.Lambda;
import dev.precept.processor.interpreter.code.LinkedClass;
import dev.precept.processor.interpreter.code.MethodDef;
import dev.precept.processor.interpreter.code.MethodRef;
import dev.precept.processor.interpreter.code.Op;
import dev.precept.processor.interpreter.code.Operands;
import dev.precept.processor.ordering.Strength;
import dev.precept.processor.search.CodeLocation;
import dev.precept.processor.search.Property;
import dev.precept.processor.search.Replay;
import dev.precept.processor.search.SearchResult;
import dev.precept.processor.search.Searched;
import dev.precept.processor.search.plugin.CompiledProgram;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Searches the orders in class files: methods, lambdas and method references. */
public final class ClassFileOrders {
  private static final String COMPARATOR = "java/util/Comparator";

  private final CompiledProgram program;
  private final OrderSearches searches;

  public ClassFileOrders(CompiledProgram program) {
    this.program = program;
    this.searches = new OrderSearches(program);
  }

  /**
   * Searches the orders that the class declares.
   *
   * @param claim what an annotation says of the class's {@code compareTo}
   */
  public List<Searched> in(LinkedClass type, ClassOutline outline, Strength claim) {
    List<Searched> searched = new ArrayList<>();
    for (MethodDef method : type.definition().methods()) {
      if (!method.isAbstract() && searches.isOrder(method)) {
        searched.add(
            ofMethod(method, type, method.name().equals("compareTo") ? claim : Strength.NONE));
      }
      List<LambdaSite> sites =
          outline.lambdas().stream()
              .filter(
                  site ->
                      site.implemented().equals("compare")
                          && site.creator().equals(method.name() + method.descriptor()))
              .toList();
      // The compiler's method for deserializing lambdas makes each of them again.
      if (!sites.isEmpty() && !method.name().equals("$deserializeLambda$")) {
        searched.addAll(lambdasIn(method, sites.iterator(), outline));
      }
    }
    return searched;
  }

  private Searched ofMethod(MethodDef method, LinkedClass type, Strength claim) {
    CodeLocation location = CodeLocation.of(method);
    boolean isNatural = method.name().equals("compareTo");
    boolean claimed = claim != Strength.NONE;
    SearchResult result = searches.on(method);
    Optional<Finding> finding =
        result
            .counterexample()
            .filter(found -> claimed || !searches.blamesAnother(found, method::equals))
            .map(found -> OrderMessages.of(found, method.name(), location, claimed));
    if (claim == Strength.TOTAL
        && result.counterexample().isEmpty()
        && result.obstacle().isEmpty()) {
      result =
          program.searcher().search(new StrengthProperty(new NaturalOrderProperty(method, type)));
      finding =
          result
              .counterexample()
              .map(found -> OrderMessages.ofStrength(found, method.name(), location));
    }
    if (result.counterexample().isEmpty()) {
      finding = CompiledSelfComparison.find(method, location, claimed);
    }
    MethodRef call =
        isNatural
            ? new MethodRef(
                MethodRef.Dispatch.VIRTUAL,
                "java/lang/Comparable",
                "compareTo",
                "(Ljava/lang/Object;)I")
            : new MethodRef(
                MethodRef.Dispatch.VIRTUAL, COMPARATOR, "compare", ComparatorProperty.ERASED);
    return searched(
        method.name(), location, result, finding, call, isNatural ? List.of() : List.of("this"));
  }

  private List<Searched> lambdasIn(
      MethodDef creator, Iterator<LambdaSite> sites, ClassOutline outline) {
    Body body = creator.body();
    List<Searched> searched = new ArrayList<>();
    for (int index = 0;
        body != null && index < body.instructions().size() && sites.hasNext();
        index++) {
      if (body.instructions().get(index).operand instanceof Lambda lambda
          && lambda.name().equals("compare")) {
        LambdaSite site = sites.next();
        if (isHandWritten(lambda)) {
          searched.add(ofLambda(lambda, creator, body, index, site, outline));
        }
      }
    }
    return searched;
  }

  /** A reference to a {@code compare} or {@code compareTo} is an order already, without it. */
  private boolean isHandWritten(Lambda lambda) {
    CodeRepository repository = program.searcher().repository();
    MethodRef target = lambda.target();
    MethodDef method = methodOf(target);
    return repository.isAssignable(
            Descriptors.ofClass(lambda.interfaces().get(0)), Descriptors.ofClass(COMPARATOR))
        && !(Descriptors.isJdk(target.owner()) && target.name().startsWith("compare"))
        && (method == null || !searches.isOrder(method));
  }

  private Searched ofLambda(
      Lambda lambda,
      MethodDef creator,
      Body body,
      int index,
      LambdaSite site,
      ClassOutline outline) {
    MethodDef target = methodOf(lambda.target());
    boolean isBeside =
        target != null && target.owner().equals(creator.owner()) && !target.isAbstract();
    boolean isNamed =
        target != null && isBeside && !target.isSynthetic() && !target.name().contains("lambda$");
    CodeLocation location =
        target != null && isNamed
            ? CodeLocation.of(target)
            : new CodeLocation(
                creator.owner(),
                creator,
                Math.max(1, target != null && isBeside ? outline.lineOf(target) : site.line()));
    String subject = isNamed ? lambda.target().name() : "this comparator";
    List<String> captured =
        capturedNames(lambda, isBeside ? outline.parameterNames().get(site.target()) : null);
    SearchResult result =
        inChain(ComparatorProperty.of(lambda, captured), lambda, body, index)
            .map(program.searcher()::search)
            .orElseGet(
                () ->
                    new SearchResult(
                        Optional.empty(), Optional.of("the comparators before it in a chain"), 0));
    Optional<Finding> finding =
        result
            .counterexample()
            .filter(
                found ->
                    !searches.blamesAnother(
                        found, method -> method.equals(target) || lambda.equals(method.source())))
            .map(found -> OrderMessages.of(found, subject, location, false));
    if (result.counterexample().isEmpty() && target != null && isBeside) {
      finding = CompiledSelfComparison.find(target, location, false);
    }
    return searched(subject, location, result, finding, lambda.target(), captured);
  }

  /** Within a chain it has to be lawful only where the earlier comparators tie. */
  private static Optional<Property> inChain(
      ComparatorProperty alone, Lambda lambda, Body body, int index) {
    if (!(body.instructions().get(index + 1).operand instanceof MethodRef next)
        || !next.name().equals("thenComparing")
        || !next.descriptor().startsWith("(Ljava/util/Comparator;)")) {
      return Optional.of(alone);
    }
    return Operands.of(body, index + 1, 0)
        .filter(
            earlier ->
                earlier.stream().noneMatch(step -> step.op == Op.LOAD || step.op == Op.STORE))
        .map(earlier -> alone.after(Operands.asBody(earlier, body), lambda));
  }

  private static List<String> capturedNames(Lambda lambda, @Nullable List<String> parameters) {
    List<String> names = new ArrayList<>();
    if (lambda.target().dispatch() != MethodRef.Dispatch.STATIC && !lambda.captured().isEmpty()) {
      names.add("this");
    }
    for (int i = 0; names.size() < lambda.captured().size(); i++) {
      boolean isKnown =
          parameters != null && i < parameters.size() && !names.contains(parameters.get(i));
      names.add(parameters != null && isKnown ? parameters.get(i) : "captured" + (i + 1));
    }
    return names;
  }

  private @Nullable MethodDef methodOf(MethodRef call) {
    LinkedClass owner = program.searcher().repository().find(call.owner());
    return owner == null ? null : owner.method(call.name(), call.descriptor());
  }

  private static Searched searched(
      String subject,
      CodeLocation location,
      SearchResult result,
      Optional<Finding> finding,
      MethodRef call,
      List<String> settings) {
    Optional<Replay> replay =
        result
            .counterexample()
            .map(
                found ->
                    new Replay(
                        found,
                        call,
                        settings.stream().<Object>map(found.sharedConstructions()::get).toList()));
    return new Searched(Searched.Kind.ORDER, subject, location, result, finding, replay);
  }
}
