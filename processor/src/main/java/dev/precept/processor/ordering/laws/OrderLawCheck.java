package dev.precept.processor.ordering.laws;

import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import dev.precept.processor.diagnostic.Code;
import dev.precept.processor.diagnostic.Finding;
import dev.precept.processor.diagnostic.Location;
import dev.precept.processor.model.Annotations;
import dev.precept.processor.model.Methods;
import dev.precept.processor.model.Nesting;
import dev.precept.processor.ordering.Claims;
import dev.precept.processor.scan.CheckContext;
import dev.precept.processor.scan.ClassScan;
import dev.precept.processor.scan.TreeLocation;
import dev.precept.processor.search.Counterexample;
import dev.precept.processor.search.plugin.SearchCheck;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;

/** Searches every hand-written order for a broken law. What an annotation claims is left out. */
final class OrderLawCheck implements SearchCheck {
  private final CheckContext context;
  private final OrderSearches searches;
  private final Set<Tree> reported = new HashSet<>();

  OrderLawCheck(CheckContext context, OrderSearches searches) {
    this.context = context;
    this.searches = searches;
  }

  @Override
  public Set<Tree.Kind> kinds() {
    return Set.of(Tree.Kind.METHOD, Tree.Kind.LAMBDA_EXPRESSION, Tree.Kind.MEMBER_REFERENCE);
  }

  @Override
  public boolean mayApplyTo(Tree tree) {
    return ComparatorSite.mayBe(tree);
  }

  @Override
  public void examine(TreePath path, ClassScan scan) {
    ComparatorSite site = ComparatorSite.at(path, context).orElse(null);
    if (site == null
        || reported.contains(site.code().getLeaf())
        || !scan.wouldShow(
            site.code(),
            Code.ORDERING_LAW,
            Code.ORDERING_OVERFLOW,
            Code.ORDERING_NAN,
            Code.ORDERING_SELF)
        || isGenerated(scan)
        || (site.hasBody() && PlainOrder.isAt(site, context))
        || (site.isNatural() && (isClaimed(site) || Claims.recurses(site.code(), scan, context)))) {
      return;
    }
    findingOn(site)
        .ifPresent(
            finding -> {
              reported.add(site.code().getLeaf());
              scan.report(finding);
            });
  }

  /** A generated order is as lawful as its keys, which are checked where they are written. */
  private boolean isGenerated(ClassScan scan) {
    return context.trees().getElement(scan.root()) instanceof TypeElement root
        && Annotations.isGenerated(root);
  }

  private boolean isClaimed(ComparatorSite site) {
    return context.trees().getElement(site.code()) instanceof ExecutableElement method
        && Claims.hasOwnOrder(Methods.owner(method));
  }

  /** Whether the code is part of a constant that an annotation names after {@code using}. */
  private boolean isKeyOrder(ComparatorSite site) {
    for (TreePath path = site.code(); path != null; path = path.getParentPath()) {
      if (path.getLeaf() instanceof VariableTree
          && context.trees().getElement(path) instanceof VariableElement field
          && field.getKind().isField()
          && isUsedWithin(Nesting.typesAround(field).get(0), field)) {
        return true;
      }
    }
    return false;
  }

  private boolean isUsedWithin(TypeElement type, VariableElement field) {
    return Claims.uses(type, field, context.model())
        || ElementFilter.typesIn(type.getEnclosedElements()).stream()
            .anyMatch(member -> isUsedWithin(member, field));
  }

  private Optional<Finding> findingOn(ComparatorSite site) {
    Location location = new TreeLocation(site.code());
    Optional<Counterexample> example = searches.on(site).counterexample();
    if (example.isPresent()) {
      return example
          .filter(found -> !searches.blamesAnother(found, site))
          .map(
              found ->
                  Subtractions.mend(
                      OrderMessages.of(found, site.name(), location, isKeyOrder(site)),
                      found,
                      context.trees()));
    }
    return site.hasBody()
        ? SelfComparison.find(site.body(), site.operands(context.trees()), location, false, context)
        : Optional.empty();
  }
}
