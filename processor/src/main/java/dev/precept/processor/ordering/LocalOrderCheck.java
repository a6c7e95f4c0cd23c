package dev.precept.processor.ordering;

import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.precept.processor.diagnostic.Code;
import dev.precept.processor.diagnostic.Finding;
import dev.precept.processor.diagnostic.Severity;
import dev.precept.processor.model.CompactFiles;
import dev.precept.processor.model.Describe;
import dev.precept.processor.model.Nesting;
import dev.precept.processor.scan.Check;
import dev.precept.processor.scan.CheckContext;
import dev.precept.processor.scan.ClassScan;
import java.util.Set;
import javax.lang.model.element.TypeElement;

/** Refuses an order on a local type or in a compact source file, where nothing is generated. */
record LocalOrderCheck(CheckContext context) implements Check {
  @Override
  public Set<Tree.Kind> kinds() {
    return Set.of(Tree.Kind.CLASS, Tree.Kind.RECORD, Tree.Kind.ENUM, Tree.Kind.INTERFACE);
  }

  @Override
  public void examine(TreePath path, ClassScan scan) {
    if (!(context.trees().getElement(path) instanceof TypeElement type)
        || (OrderDeclaration.on(type).isEmpty() && OrderDeclaration.sortableOn(type).isEmpty())
        || !(Nesting.isLocal(type) || CompactFiles.contain(type, context.model()))) {
      return;
    }
    OrderDeclaration.on(type).stream()
        .filter(declaration -> !OrderReader.needsNoClass(declaration, context.model()))
        .findFirst()
        .or(() -> OrderDeclaration.sortableOn(type))
        .map(this::refusal)
        .ifPresent(scan::report);
  }

  @Override
  public Severity failureSeverity() {
    return Severity.WARNING;
  }

  private Finding refusal(OrderDeclaration declaration) {
    String name = Describe.type(declaration.source());
    if (CompactFiles.contain(declaration.source(), context.model())) {
      return Code.ORDERING_KEY
          .error(declaration.location(), "no order can be generated for " + name)
          .because(CompactFiles.REASON)
          .fix(CompactFiles.FIX);
    }
    return Code.ORDERING_KEY
        .error(declaration.location(), name + " is local, so no order can be generated for it")
        .because("an annotation processor cannot see into a body, nor can generated code")
        .fix("make " + name + " a top-level type, or a member of one");
  }
}
