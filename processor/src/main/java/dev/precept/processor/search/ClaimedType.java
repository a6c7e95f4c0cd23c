package dev.precept.processor.search;

import com.sun.source.util.TreePath;
import dev.precept.processor.diagnostic.Finding;
import dev.precept.processor.diagnostic.Location;
import dev.precept.processor.interpreter.CodeRepository;
import dev.precept.processor.interpreter.Interpreter;
import dev.precept.processor.model.Annotations;
import dev.precept.processor.model.Describe;
import dev.precept.processor.model.Hierarchy;
import dev.precept.processor.model.Methods;
import dev.precept.processor.model.Nesting;
import dev.precept.processor.ordering.Claims;
import dev.precept.processor.ordering.KeyedClaim;
import dev.precept.processor.scan.CheckContext;
import dev.precept.processor.scan.TreeLocation;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;

/** Puts the questions that the annotations of one type raise. */
final class ClaimedType {
  private final TypeElement type;
  private final SearchCache cache;
  private final CodeRepository source;
  private final ExecutableElement equals;
  private final ExecutableElement hashCode;

  ClaimedType(TypeElement type, SearchCache cache) {
    this.type = type;
    this.cache = cache;
    this.source = cache.source;
    this.equals = source.implementation(source.jdkMethod("java.lang.Object", "equals"), type);
    this.hashCode = source.implementation(source.jdkMethod("java.lang.Object", "hashCode"), type);
  }

  Optional<TreePath> inView(ExecutableElement method) {
    return source.declarationOf(method);
  }

  Optional<Finding> equality() {
    // A missing equals has a finding of its own.
    if (isFromObject(equals) || (inView(equals).isEmpty() && inView(hashCode).isEmpty())) {
      return Optional.empty();
    }
    Property property =
        new Property(
            type.asType(),
            Law.OF_EQUALITY,
            interpreter ->
                (a, b) ->
                    areEqual(a, b, interpreter) ? Law.EQUAL | sameHash(a, b, interpreter) : 0);
    return Search.run(property, source)
        .counterexample()
        .map(
            found -> {
              ExecutableElement blamed =
                  found.law() == Law.HASH_AGREES && inView(hashCode).isPresent()
                      ? hashCode
                      : equals;
              String subject = found.law() == Law.HASH_AGREES ? "hashCode" : "equals";
              return Messages.of(found, subject, siteOf(blamed), true);
            });
  }

  /**
   * The processor has held the keys to an implicit {@code equals}. It cannot read a written one, or
   * a written accessor, which may hide part of a component.
   */
  List<Finding> keyedOrders() {
    if (inView(equals).isEmpty()
        && type.getRecordComponents().stream()
            .allMatch(component -> inView(component.getAccessor()).isEmpty())) {
      return List.of();
    }
    List<Finding> findings = new ArrayList<>();
    for (KeyedClaim claim : Claims.totalKeys(type, source.model())) {
      Property property =
          new Property(
              type.asType(),
              Law.OF_STRENGTH,
              interpreter ->
                  (a, b) ->
                      new KeyTies(claim, interpreter)
                          .tie(a, b)
                          .map(tie -> strengthAnswer(tie, a, b, interpreter))
                          .orElse(Property.NO_ANSWER));
      Search.run(property, source)
          .counterexample()
          .map(
              found ->
                  Messages.of(found, "the order of " + Describe.type(type), claim.site(), true))
          .ifPresent(findings::add);
    }
    return findings;
  }

  Optional<Finding> order(ExecutableElement compareTo, boolean total, CheckContext javac) {
    Location site = siteOf(compareTo);
    Optional<ComparatorSite> own =
        inView(compareTo)
            .filter(unused -> Methods.owner(compareTo).equals(type))
            .flatMap(path -> ComparatorSite.at(path, source));
    if (inView(compareTo).isEmpty()) {
      // Its own class answers for it, if that makes the claim or is the JDK's.
      TypeElement owner = Methods.owner(compareTo);
      return Hierarchy.isJdk(owner) || Claims.hasOwnOrder(owner) || isGenerated(owner)
          ? Optional.empty()
          : Optional.of(unverified("a compareTo of another top-level class", site, total));
    }
    Property property = ComparatorSite.natural(compareTo, type);
    SearchResult laws = own.map(cache::on).orElseGet(() -> Search.run(property, source));
    return laws.counterexample()
        .map(
            found ->
                Subtractions.mend(
                    Messages.of(found, "compareTo", site, true), found, javac.trees()))
        .or(
            () ->
                own.flatMap(
                    o ->
                        SelfComparison.find(
                            o.body(), o.operands(javac.trees()), site, true, javac)))
        .or(() -> laws.obstacle().map(obstacle -> unverified(obstacle, site, total)))
        .or(() -> total ? strength(property, site) : Optional.empty());
  }

  private Optional<Finding> strength(Property order, Location site) {
    Property property =
        new Property(
            type.asType(),
            Law.OF_STRENGTH,
            interpreter -> {
              Property.Ask sign = order.prepare().apply(interpreter);
              return (a, b) -> strengthAnswer(sign.of(a, b) == 0, a, b, interpreter);
            });
    SearchResult verdict = Search.run(property, source);
    return verdict
        .counterexample()
        .map(found -> Messages.of(found, "compareTo", site, true))
        .or(() -> verdict.obstacle().map(obstacle -> unverified(obstacle, site, true)));
  }

  private Finding unverified(String obstacle, Location site, boolean total) {
    String name = Describe.type(type);
    String test =
        "Laws.check(Laws.%s(%s::compareTo), Samples.of(%s.class))"
            .formatted(total ? "totalOrder" : "order", name, name);
    return Messages.unverified("the order of " + name, obstacle, site, test);
  }

  private int strengthAnswer(boolean tie, Object a, Object b, Interpreter interpreter) {
    return (tie ? Law.TIE : 0) | (areEqual(a, b, interpreter) ? Law.EQUAL : 0);
  }

  private boolean areEqual(Object a, Object b, Interpreter interpreter) {
    return (Boolean) interpreter.callOn(a, equals, b);
  }

  private int sameHash(Object a, Object b, Interpreter interpreter) {
    return isFromObject(hashCode)
            || interpreter.callOn(a, hashCode).equals(interpreter.callOn(b, hashCode))
        ? Law.SAME_HASH
        : 0;
  }

  private static boolean isGenerated(TypeElement mixIn) {
    return Annotations.isGenerated(Nesting.typesAround(mixIn).get(0));
  }

  private static boolean isFromObject(ExecutableElement method) {
    return Methods.owner(method).getQualifiedName().contentEquals("java.lang.Object");
  }

  private Location siteOf(ExecutableElement method) {
    return inView(method)
        .filter(unused -> Methods.owner(method).equals(type))
        .<Location>map(TreeLocation::new)
        .orElseGet(() -> Location.of(type));
  }
}
