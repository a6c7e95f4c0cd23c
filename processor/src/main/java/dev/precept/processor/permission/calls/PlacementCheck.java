package dev.precept.processor.permission.calls;

import com.sun.source.tree.AnnotatedTypeTree;
import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreeScanner;
import com.sun.source.util.Trees;
import dev.precept.processor.diagnostic.Severity;
import dev.precept.processor.model.Methods;
import dev.precept.processor.permission.AnnotationPlacement;
import dev.precept.processor.permission.PermissionAnnotations;
import dev.precept.processor.scan.Check;
import dev.precept.processor.scan.ClassScan;
import dev.precept.processor.scan.TreeLocation;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/** Refuses a requirement that is written where it would protect nothing. */
final class PlacementCheck implements Check {
  private final Trees trees;
  private final PermissionAnnotations annotations;

  // javac takes an annotation off a record's component before any later event can show it.
  private final Map<Tree, List<AnnotationTree>> writtenOnComponent = new WeakHashMap<>();

  PlacementCheck(Trees trees, PermissionAnnotations annotations) {
    this.trees = trees;
    this.annotations = annotations;
  }

  @Override
  public Set<Tree.Kind> kinds() {
    return Set.of(Tree.Kind.ANNOTATION, Tree.Kind.TYPE_ANNOTATION, Tree.Kind.RECORD);
  }

  @Override
  public void parsed(CompilationUnitTree unit) {
    new ComponentCollector().scan(unit, null);
  }

  @Override
  public void examine(TreePath path, ClassScan scan) {
    if (path.getLeaf() instanceof ClassTree record) {
      record.getMembers().forEach(member -> examineComponent(new TreePath(path, member), scan));
    } else {
      requirementAt(path)
          .filter(AnnotationPlacement::mayBeMisplaced)
          .filter(annotation -> !isInPlace(path, annotation))
          .ifPresent(
              annotation ->
                  scan.report(AnnotationPlacement.misplaced(new TreeLocation(path), annotation)));
    }
  }

  @Override
  public Severity failureSeverity() {
    return Severity.ERROR;
  }

  private void examineComponent(TreePath member, ClassScan scan) {
    for (AnnotationTree written : writtenOnComponent.getOrDefault(member.getLeaf(), List.of())) {
      TreePath path = new TreePath(member, written);
      Optional<TypeElement> annotation = requirementAt(path);
      Optional<ExecutableElement> accessor = accessorFor(trees.getElement(member));
      if (annotation.isPresent()
          && accessor.isPresent()
          && !PermissionAnnotations.carries(accessor.get(), annotation.get())) {
        scan.report(
            AnnotationPlacement.lost(new TreeLocation(path), annotation.get(), accessor.get()));
      }
    }
  }

  private Optional<TypeElement> requirementAt(TreePath annotation) {
    Tree name = ((AnnotationTree) annotation.getLeaf()).getAnnotationType();
    return trees.getElement(new TreePath(annotation, name)) instanceof TypeElement type
            && annotations.isRequirement(type)
        ? Optional.of(type)
        : Optional.empty();
  }

  private boolean isInPlace(TreePath path, TypeElement annotation) {
    TreePath parent = path.getParentPath();
    if (!(parent.getLeaf() instanceof ModifiersTree)) {
      return isValueOfAnother(parent);
    }
    Element declaration = trees.getElement(parent.getParentPath());
    if (declaration == null) {
      return true;
    }
    // A component's annotations are judged once, though javac copies them to the constructor.
    return declaration instanceof VariableElement
        ? accessorFor(declaration).isPresent()
        : PermissionAnnotations.carries(declaration, annotation);
  }

  private static boolean isValueOfAnother(TreePath parent) {
    for (Tree tree : parent) {
      if (tree instanceof AnnotationTree) {
        return true;
      }
      if (!(tree instanceof ExpressionTree) || tree instanceof AnnotatedTypeTree) {
        break;
      }
    }
    return false;
  }

  /** The accessor behind a record's field, or behind a parameter of its constructor. */
  private static Optional<ExecutableElement> accessorFor(@Nullable Element variable) {
    if (variable == null) {
      return Optional.empty();
    }
    Element owner = variable.getEnclosingElement();
    if (variable.getKind() == ElementKind.PARAMETER
        && owner instanceof ExecutableElement constructor
        && constructor.getKind() == ElementKind.CONSTRUCTOR) {
      owner = Methods.owner(constructor);
    }
    return owner instanceof TypeElement record
        ? record.getRecordComponents().stream()
            .filter(component -> component.getSimpleName().equals(variable.getSimpleName()))
            .findFirst()
            .map(RecordComponentElement::getAccessor)
        : Optional.empty();
  }

  private final class ComponentCollector extends TreeScanner<@Nullable Void, @Nullable Void> {
    @Override
    public @Nullable Void visitClass(ClassTree type, @Nullable Void unused) {
      for (Tree member : type.getMembers()) {
        if (type.getKind() == Tree.Kind.RECORD
            && member instanceof VariableTree field
            && !field.getModifiers().getFlags().contains(Modifier.STATIC)) {
          writtenOnComponent.put(field, List.copyOf(field.getModifiers().getAnnotations()));
        }
      }
      return super.visitClass(type, null);
    }
  }
}
