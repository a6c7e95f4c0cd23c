package dev.precept.processor;

import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.precept.processor.diagnostic.Code;
import dev.precept.processor.diagnostic.Location;
import dev.precept.processor.diagnostic.Severity;
import dev.precept.processor.model.Annotations;
import dev.precept.processor.model.CompactFiles;
import dev.precept.processor.model.Describe;
import dev.precept.processor.model.Nesting;
import dev.precept.processor.scan.Check;
import dev.precept.processor.scan.CheckContext;
import dev.precept.processor.scan.ClassScan;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;

/**
 * Refuses the annotations that ask for a class in a compact source file, where the processor finds
 * nothing. Orders have their own check, since some need no class.
 */
record CompactFileCheck(CheckContext javac) implements Check {
  private static final List<Map.Entry<String, Code>> GENERATING =
      List.of(
          Map.entry("Guarded", Code.PERMISSION_DEFINITION),
          Map.entry("PermissionCatalog", Code.PERMISSION_DEFINITION),
          Map.entry("Concept", Code.CONCEPT_DEFINITION),
          Map.entry("Models", Code.CONCEPT_DEFINITION),
          Map.entry("Adapt", Code.CONCEPT_DEFINITION),
          Map.entry("Memoized", Code.MEMO_DEFINITION),
          Map.entry("CompactOptional", Code.COMPACT_DEFINITION));

  @Override
  public Set<Tree.Kind> kinds() {
    return Set.of(
        Tree.Kind.CLASS, Tree.Kind.INTERFACE, Tree.Kind.ENUM, Tree.Kind.RECORD, Tree.Kind.METHOD);
  }

  @Override
  public void examine(TreePath path, ClassScan scan) {
    Element element = javac.trees().getElement(path);
    if (element == null
        || element.getAnnotationMirrors().isEmpty()
        || Nesting.typesAround(element).isEmpty()) {
      return;
    }
    TypeElement type = Nesting.nearestType(element);
    // Each feature refuses a local type by itself.
    if (Nesting.isLocal(type) || !CompactFiles.contain(type, javac.model())) {
      return;
    }
    for (Map.Entry<String, Code> generating : GENERATING) {
      String name = generating.getKey();
      for (AnnotationMirror annotation : Annotations.repeated(element, "dev.precept." + name)) {
        String summary = "@" + name + " can generate no class for " + Describe.type(type);
        scan.report(
            generating
                .getValue()
                .error(Location.of(element, annotation), summary)
                .because(CompactFiles.REASON)
                .fix(CompactFiles.FIX));
      }
    }
  }

  @Override
  public Severity failureSeverity() {
    return Severity.WARNING;
  }
}
