package dev.precept.processor.compact;

import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.precept.processor.diagnostic.Code;
import dev.precept.processor.diagnostic.Finding;
import dev.precept.processor.diagnostic.Location;
import dev.precept.processor.diagnostic.Severity;
import dev.precept.processor.model.Annotations;
import dev.precept.processor.model.Describe;
import dev.precept.processor.model.Nesting;
import dev.precept.processor.scan.Check;
import dev.precept.processor.scan.CheckContext;
import dev.precept.processor.scan.ClassScan;
import java.util.Set;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.TypeElement;

/** Refuses {@code @CompactOptional} on a local type, which no processor sees. */
record LocalSlotsCheck(CheckContext context) implements Check {
  @Override
  public Set<Tree.Kind> kinds() {
    return Set.of(Tree.Kind.RECORD, Tree.Kind.CLASS, Tree.Kind.ENUM, Tree.Kind.INTERFACE);
  }

  @Override
  public void examine(TreePath path, ClassScan scan) {
    if (context.trees().getElement(path) instanceof TypeElement type && Nesting.isLocal(type)) {
      Annotations.find(type, SlotsReader.ANNOTATION)
          .ifPresent(annotation -> scan.report(refusal(type, annotation)));
    }
  }

  @Override
  public Severity failureSeverity() {
    return Severity.WARNING;
  }

  private static Finding refusal(TypeElement type, AnnotationMirror annotation) {
    String name = Describe.type(type);
    return Code.COMPACT_DEFINITION
        .error(Location.of(type, annotation), name + " is local, so it can have no slots")
        .because("generated code cannot name a type that is declared within a body")
        .fix("make " + name + " a top-level record, or a member of a top-level type");
  }
}
