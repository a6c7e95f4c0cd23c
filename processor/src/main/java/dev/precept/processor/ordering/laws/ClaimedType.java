package dev.precept.processor.ordering.laws;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.util.TreePath;
import dev.precept.processor.diagnostic.Code;
import dev.precept.processor.diagnostic.Finding;
import dev.precept.processor.diagnostic.Location;
import dev.precept.processor.equality.EqualityChecks;
import dev.precept.processor.interpreter.code.Descriptors;
import dev.precept.processor.interpreter.code.GenericType;
import dev.precept.processor.interpreter.code.LinkedClass;
import dev.precept.processor.interpreter.code.MethodDef;
import dev.precept.processor.model.Annotations;
import dev.precept.processor.model.Describe;
import dev.precept.processor.model.Hierarchy;
import dev.precept.processor.model.Methods;
import dev.precept.processor.model.Nesting;
import dev.precept.processor.ordering.Claims;
import dev.precept.processor.ordering.Strength;
import dev.precept.processor.ordering.ValueEquality;
import dev.precept.processor.scan.CheckContext;
import dev.precept.processor.scan.ClassScan;
import dev.precept.processor.scan.TreeLocation;
import dev.precept.processor.search.Property;
import dev.precept.processor.search.SearchResult;
import dev.precept.processor.search.input.OperandType;
import dev.precept.processor.search.plugin.CompiledProgram;
import java.util.Optional;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;

/** Searches for values that refute what the annotations of one type claim. */
final class ClaimedType {
  private static final Code[] OF_AN_ORDER = {
    Code.ORDERING_LAW,
    Code.ORDERING_OVERFLOW,
    Code.ORDERING_NAN,
    Code.ORDERING_SELF,
    Code.ORDERING_STRENGTH,
    Code.ORDERING_UNVERIFIED
  };

  private final TreePath declaration;
  private final TypeElement type;
  private final LinkedClass linked;
  private final ClassScan scan;
  private final CompiledProgram program;
  private final CheckContext context;
  private final OrderSearches searches;

  ClaimedType(
      TreePath declaration,
      LinkedClass linked,
      ClassScan scan,
      CompiledProgram program,
      OrderSearches searches) {
    this.declaration = declaration;
    this.linked = linked;
    this.scan = scan;
    this.program = program;
    this.context = program.context();
    this.type = (TypeElement) context.trees().getElement(declaration);
    this.searches = searches;
  }

  void check(Optional<ExecutableElement> compareTo) {
    Optional<Finding> equality =
        Claims.hasEquality(type)
            ? EqualityChecks.checkClaim(declaration, linked, scan, program)
            : Optional.empty();
    equality.ifPresent(scan::report);
    // An order cannot be held to an equals that is itself broken or missing.
    boolean hasEquals =
        equality.isEmpty() && ValueEquality.holdsFor(type.asType(), context.model());
    if (hasEquals
        && hasWrittenEquality()
        && scan.wouldShow(declaration, Code.ORDERING_STRENGTH, Code.ORDERING_UNVERIFIED)) {
      Claims.totalKeys(type, context.model())
          .forEach(claim -> keyedOrder(claim).ifPresent(scan::report));
    }
    boolean total = hasEquals && Claims.ofOwnOrder(type) == Strength.TOTAL;
    compareTo.flatMap(method -> ownOrder(method, total)).ifPresent(scan::report);
  }

  /**
   * The processor has held the keys to an implicit {@code equals}. It cannot read a written one, or
   * a written accessor, which may hide part of a component.
   */
  private boolean hasWrittenEquality() {
    if (type.getKind() != ElementKind.RECORD) {
      MethodDef equals = linked.method("equals", "(Ljava/lang/Object;)Z");
      return equals != null && !equals.owner().isJdk() && !equals.isAbstract();
    }
    return ((ClassTree) declaration.getLeaf())
        .getMembers().stream()
            .anyMatch(
                member ->
                    member instanceof MethodTree method
                        && (method.getName().contentEquals("equals")
                            || type.getRecordComponents().stream()
                                .anyMatch(
                                    component ->
                                        component.getSimpleName().equals(method.getName()))));
  }

  private Optional<Finding> keyedOrder(Claims.KeyedOrder claim) {
    String generated = claim.className().replace('.', '/');
    if (program.searcher().repository().find(generated) == null) {
      return Optional.empty();
    }
    Property order =
        new ComparatorProperty(
            new OperandType(GenericType.ofClass(linked.name()), linked.definition().packageName()),
            environment ->
                ComparatorProperty.using(
                    environment.setting("order", GenericType.ofClass(generated)), environment),
            null);
    String test =
        "Laws.totalOrder(" + Descriptors.display(Descriptors.ofClass(generated)) + ".INSTANCE)";
    return strength(order, "the order of " + Describe.type(type), claim.location(), test);
  }

  private Optional<Finding> ownOrder(ExecutableElement compareTo, boolean total) {
    TypeElement owner = Methods.owner(compareTo);
    Optional<ComparatorSite> own =
        Optional.ofNullable(owner.equals(type) ? context.trees().getPath(compareTo) : null)
            .flatMap(path -> ComparatorSite.at(path, context));
    TreePath place = own.map(ComparatorSite::code).orElse(declaration);
    // An inherited method's own class answers for it, if that makes the claim or is the JDK's.
    boolean isAnswered =
        !owner.equals(type)
            && (Hierarchy.isJdk(owner)
                || Claims.hasOwnOrder(owner)
                || Annotations.isGenerated(Nesting.typesAround(owner).get(0)));
    MethodDef method =
        isAnswered || !scan.wouldShow(place, OF_AN_ORDER)
            ? null
            : program.methodOf(compareTo).orElse(null);
    if (method == null || (own.isPresent() && Claims.recurses(place, scan, context))) {
      return Optional.empty();
    }
    Location location = own.isPresent() ? new TreeLocation(place) : Location.of(type);
    Property order = new NaturalOrderProperty(method, linked);
    SearchResult laws = own.map(searches::on).orElseGet(() -> program.searcher().search(order));
    String test =
        "Laws.%s(%s::compareTo)".formatted(total ? "totalOrder" : "order", Describe.type(type));
    return laws.counterexample()
        .map(
            found ->
                Subtractions.mend(
                    OrderMessages.of(found, "compareTo", location, true), found, context.trees()))
        .or(
            () ->
                own.flatMap(
                    site ->
                        SelfComparison.find(
                            site.body(), site.operands(context.trees()), location, true, context)))
        .or(() -> laws.obstacle().map(obstacle -> unverified(obstacle, location, test)))
        .or(() -> total ? strength(order, "compareTo", location, test) : Optional.empty());
  }

  private Optional<Finding> strength(
      Property order, String subject, Location location, String test) {
    SearchResult result = program.searcher().search(new StrengthProperty(order));
    return result
        .counterexample()
        .map(found -> OrderMessages.ofStrength(found, subject, location))
        .or(() -> result.obstacle().map(obstacle -> unverified(obstacle, location, test)));
  }

  private Finding unverified(String obstacle, Location location, String laws) {
    String name = Describe.type(type);
    return Code.ORDERING_UNVERIFIED
        .warning(location, "the order of " + name + " could not be checked")
        .because("the search cannot follow " + obstacle)
        .fix(
            "test it with Laws.check(%s, Samples.of(%s.class)), then add @SuppressWarnings(\"precept:ordering.unverified\")"
                .formatted(laws, name));
  }
}
