package dev.precept.processor.equality;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.precept.processor.diagnostic.Code;
import dev.precept.processor.model.Annotations;
import dev.precept.processor.model.Nesting;
import dev.precept.processor.scan.ClassScan;
import dev.precept.processor.search.plugin.CompiledProgram;
import dev.precept.processor.search.plugin.SearchCheck;
import java.util.Set;
import java.util.function.Predicate;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** Searches each class that declares {@code equals} or {@code hashCode} and claims nothing. */
final class EqualityLawCheck implements SearchCheck {
  private final CompiledProgram program;
  private final Predicate<TypeElement> isClaimed;
  private @Nullable EqualitySearches searches;

  EqualityLawCheck(CompiledProgram program, Predicate<TypeElement> isClaimed) {
    this.program = program;
    this.isClaimed = isClaimed;
  }

  @Override
  public Set<Tree.Kind> kinds() {
    return Set.of(Tree.Kind.CLASS, Tree.Kind.RECORD);
  }

  @Override
  public boolean mayApplyTo(Tree tree) {
    return tree instanceof ClassTree type && firstOfContract(type) != null;
  }

  @Override
  public void examine(TreePath path, ClassScan scan) {
    Tree first = firstOfContract((ClassTree) path.getLeaf());
    if (first == null
        || !(program.context().trees().getElement(path) instanceof TypeElement type)
        || (!type.getAnnotationMirrors().isEmpty() && isClaimed.test(type))
        || Annotations.isGenerated(Nesting.typesAround(type).get(0))
        || !scan.wouldShow(path, Code.EQUALITY_LAW, Code.EQUALITY_NO_HASH_CODE)) {
      return;
    }
    EqualityMethods methods = program.classOf(type).flatMap(EqualityMethods::of).orElse(null);
    if (methods != null) {
      if (searches == null) {
        searches = new EqualitySearches(program.searcher());
      }
      new EqualityMessages(methods, path, false).of(searches.on(methods)).ifPresent(scan::report);
    }
  }

  private static @Nullable Tree firstOfContract(ClassTree type) {
    for (Tree member : type.getMembers()) {
      if (member instanceof MethodTree method
          && method.getBody() != null
          && method
              .getName()
              .contentEquals(method.getParameters().isEmpty() ? "hashCode" : "equals")) {
        return member;
      }
    }
    return null;
  }
}
