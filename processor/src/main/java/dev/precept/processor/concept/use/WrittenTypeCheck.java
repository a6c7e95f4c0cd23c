package dev.precept.processor.concept.use;

import com.sun.source.tree.AnnotatedTypeTree;
import com.sun.source.tree.ArrayTypeTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.InstanceOfTree;
import com.sun.source.tree.IntersectionTypeTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ParameterizedTypeTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.tree.TypeParameterTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.tree.WildcardTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.precept.processor.diagnostic.Severity;
import dev.precept.processor.model.Describe;
import dev.precept.processor.model.Hierarchy;
import dev.precept.processor.model.Nesting;
import dev.precept.processor.scan.Check;
import dev.precept.processor.scan.CheckContext;
import dev.precept.processor.scan.ClassScan;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Checks the types that are written out in declarations and expressions. */
record WrittenTypeCheck(CheckContext context, Constraints constraints) implements Check {
  @Override
  public Set<Tree.Kind> kinds() {
    return Set.of(
        Tree.Kind.VARIABLE,
        Tree.Kind.METHOD,
        Tree.Kind.TYPE_PARAMETER,
        Tree.Kind.CLASS,
        Tree.Kind.INTERFACE,
        Tree.Kind.ENUM,
        Tree.Kind.RECORD,
        Tree.Kind.NEW_CLASS,
        Tree.Kind.NEW_ARRAY,
        Tree.Kind.TYPE_CAST,
        Tree.Kind.INSTANCE_OF,
        Tree.Kind.METHOD_INVOCATION,
        Tree.Kind.MEMBER_REFERENCE);
  }

  @Override
  public void examine(TreePath path, ClassScan scan) {
    Tree tree = path.getLeaf();
    Use use = new Use(path, scan);
    if (tree instanceof VariableTree variable) {
      check(variable.getType(), use);
    } else if (tree instanceof MethodInvocationTree call) {
      checkAll(call.getTypeArguments(), use);
    } else if (tree instanceof MethodTree method) {
      check(method.getReturnType(), use);
    } else if (tree instanceof NewClassTree creation) {
      checkAll(creation.getTypeArguments(), use);
      check(creation.getIdentifier(), use);
    } else if (tree instanceof TypeCastTree cast) {
      check(cast.getType(), use);
    } else if (tree instanceof TypeParameterTree parameter) {
      checkAll(parameter.getBounds(), use);
    } else if (tree instanceof NewArrayTree array) {
      checkArguments(array.getType(), use);
    } else if (tree instanceof InstanceOfTree test && test.getPattern() == null) {
      checkArguments(test.getType(), use);
    } else if (tree instanceof MemberReferenceTree reference) {
      checkAll(reference.getTypeArguments(), use);
      checkArguments(reference.getQualifierExpression(), use);
    } else if (tree instanceof ClassTree type && !type.getSimpleName().isEmpty()) {
      check(type.getExtendsClause(), use);
      checkAll(type.getImplementsClause(), use);
    }
  }

  @Override
  public Severity failureSeverity() {
    return Severity.ERROR;
  }

  private record Use(TreePath path, ClassScan scan) {}

  private void checkAll(@Nullable List<? extends Tree> types, Use use) {
    if (types != null) {
      types.forEach(type -> check(type, use));
    }
  }

  private void check(@Nullable Tree type, Use use) {
    if (type == null) {
      return;
    }
    if (type instanceof IdentifierTree || type instanceof MemberSelectTree) {
      checkRaw(new TreePath(use.path(), type), use);
    }
    if (type instanceof ArrayTypeTree array) {
      check(array.getType(), use);
    } else if (type instanceof AnnotatedTypeTree annotated) {
      check(annotated.getUnderlyingType(), use);
    } else if (type instanceof WildcardTree wildcard) {
      check(wildcard.getBound(), use);
    } else if (type instanceof IntersectionTypeTree intersection) {
      checkAll(intersection.getBounds(), use);
    } else {
      checkArguments(type, use);
    }
  }

  /** For a place where a bare class name is no raw type, as in {@code Shelf::add}. */
  private void checkArguments(@Nullable Tree type, Use use) {
    if (type instanceof ParameterizedTypeTree applied) {
      checkApplied(applied, use);
      checkArguments(applied.getType(), use);
      checkAll(applied.getTypeArguments(), use);
    } else if (type instanceof MemberSelectTree member) {
      checkArguments(member.getExpression(), use);
    } else if (type instanceof ArrayTypeTree array) {
      checkArguments(array.getType(), use);
    } else if (type instanceof AnnotatedTypeTree annotated) {
      checkArguments(annotated.getUnderlyingType(), use);
    }
  }

  private void checkApplied(ParameterizedTypeTree tree, Use use) {
    TreePath path = new TreePath(use.path(), tree);
    if (context.trees().getTypeMirror(path) instanceof DeclaredType type
        && type.getKind() == TypeKind.DECLARED
        && constraints.areOn(Hierarchy.element(type))
        && !isImplicit(tree, use.path())) {
      List<? extends TypeParameterElement> parameters = Hierarchy.element(type).getTypeParameters();
      List<? extends Tree> written = tree.getTypeArguments();
      for (int i = 0; i < Math.min(parameters.size(), written.size()); i++) {
        ViolationReporter.of(use.scan(), context, constraints)
            .check(
                parameters.get(i),
                TypeArguments.of(type),
                use.path(),
                new TreePath(path, written.get(i)));
      }
    }
  }

  private void checkRaw(TreePath name, Use use) {
    TypeMirror mirror = context.trees().getTypeMirror(name);
    DeclaredType type =
        mirror != null && mirror.getKind() == TypeKind.DECLARED ? (DeclaredType) mirror : null;
    for (; type != null; type = Nesting.outerOf(type).orElse(null)) {
      TypeElement element = Hierarchy.element(type);
      if (TypeArguments.isRaw(type)
          && constraints.areOn(element)
          && !isImplicit(name.getLeaf(), use.path())) {
        ViolationReporter.of(use.scan(), context, constraints)
            .reportRawType(
                "the raw type " + Describe.type(element),
                constraints.constrainedIn(element).get(0),
                use.path(),
                name);
      }
    }
  }

  /**
   * Whether javac filled the type in, or the language forces it to repeat one written elsewhere.
   */
  private boolean isImplicit(Tree type, TreePath use) {
    Trees trees = context.trees();
    if (!(use.getLeaf() instanceof VariableTree)) {
      return false;
    }
    if (InferredTypes.isInferred(type, use.getCompilationUnit(), trees)) {
      return true;
    }
    if (!(trees.getElement(use) instanceof VariableElement parameter)
        || parameter.getKind() != ElementKind.PARAMETER
        || !(use.getParentPath().getLeaf() instanceof MethodTree method)
        || method.getReturnType() != null) {
      return false;
    }
    TypeElement owner = Nesting.nearestType(parameter);
    return owner.getNestingKind() == NestingKind.ANONYMOUS
        || owner.getRecordComponents().stream()
            .anyMatch(
                component ->
                    component.getSimpleName().equals(parameter.getSimpleName())
                        && context
                            .model()
                            .types()
                            .isSameType(component.asType(), parameter.asType()));
  }
}
