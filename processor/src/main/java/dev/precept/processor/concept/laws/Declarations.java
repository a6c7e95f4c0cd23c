package dev.precept.processor.concept.laws;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeParameterTree;
import com.sun.source.util.TreePath;
import dev.precept.processor.concept.Concepts;
import dev.precept.processor.search.plugin.CompiledProgram;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.TypeElement;

/**
 * Tells from declarations alone which classes may have to keep an axiom, with no body attributed.
 */
final class Declarations {
  private final CompiledProgram program;
  private final Concepts concepts;
  private final Set<Tree> claimants = new HashSet<>();
  private final Set<CompilationUnitTree> read = new HashSet<>();
  private boolean usesConcepts;

  Declarations(CompiledProgram program, Concepts concepts) {
    this.program = program;
    this.concepts = concepts;
  }

  boolean mayClaim(Tree tree) {
    readOnce();
    return claimants.contains(tree);
  }

  /** Whether the sources declare an axiom or a constraint, which any class may then use. */
  boolean usesConcepts() {
    readOnce();
    return usesConcepts;
  }

  private void readOnce() {
    if (read.isEmpty()) {
      read.addAll(program.units());
      for (CompilationUnitTree unit : read) {
        unit.getTypeDecls().forEach(type -> read(new TreePath(new TreePath(unit), type)));
      }
    }
  }

  private void read(TreePath path) {
    if (path.getLeaf() instanceof MethodTree method) {
      usesConcepts |=
          has(method.getModifiers().getAnnotations(), "Axiom")
              || constrains(method.getTypeParameters());
    } else if (path.getLeaf() instanceof ClassTree type) {
      usesConcepts |= constrains(type.getTypeParameters());
      List<? extends AnnotationTree> annotations = type.getModifiers().getAnnotations();
      if (has(annotations, "Models")
          || has(annotations, "Adapt")
          || has(annotations, "List")
          || has(annotations, "Concept")
          || inheritsAxioms(type, path)) {
        claimants.add(type);
      }
      type.getMembers().forEach(member -> read(new TreePath(path, member)));
    }
  }

  private boolean inheritsAxioms(ClassTree tree, TreePath path) {
    return (tree.getExtendsClause() != null || !tree.getImplementsClause().isEmpty())
        && program.context().trees().getElement(path) instanceof TypeElement type
        && !ClaimedAxioms.implementedBy(type, concepts).isEmpty();
  }

  private static boolean constrains(List<? extends TypeParameterTree> parameters) {
    for (TypeParameterTree parameter : parameters) {
      if (has(parameter.getAnnotations(), "Requires")) {
        return true;
      }
    }
    return false;
  }

  private static boolean has(List<? extends AnnotationTree> annotations, String simpleName) {
    for (AnnotationTree annotation : annotations) {
      Tree name = annotation.getAnnotationType();
      if (name instanceof IdentifierTree simple
          ? simple.getName().contentEquals(simpleName)
          : name instanceof MemberSelectTree qualified
              && qualified.getIdentifier().contentEquals(simpleName)) {
        return true;
      }
    }
    return false;
  }
}
