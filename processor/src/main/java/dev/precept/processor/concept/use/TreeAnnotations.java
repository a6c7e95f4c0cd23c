package dev.precept.processor.concept.use;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeParameterTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.precept.processor.model.Hierarchy;
import dev.precept.processor.model.Nesting;
import dev.precept.processor.scan.Paths;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.TypeKind;

/** Also finds the annotations that javac shows only in a type parameter's tree. */
final class TreeAnnotations implements TypeParameterAnnotations {
  private final Trees trees;
  private final Map<TypeElement, Boolean> mayRepeat = new HashMap<>();

  TreeAnnotations(Trees trees) {
    this.trees = trees;
  }

  @Override
  public List<AnnotationUse> on(TypeParameterElement parameter, String annotation) {
    List<AnnotationUse> mirrored = MIRRORED.on(parameter, annotation);
    if (!mirrored.isEmpty()
        || !mayRepeat.computeIfAbsent(Nesting.nearestType(parameter), this::mayRepeatIn)) {
      return mirrored;
    }
    // javac hides a repeated annotation on a type parameter until it has written the class file.
    TreePath path = trees.getPath(parameter);
    return path == null ? List.of() : treesOf(path, annotation).stream().map(this::read).toList();
  }

  /** The uses of the annotation on a type parameter's tree. */
  List<TreePath> treesOf(TreePath parameter, String annotation) {
    return Paths.children(parameter).stream()
        .filter(child -> child.getLeaf() instanceof AnnotationTree)
        .filter(
            child ->
                Hierarchy.upperBounds(trees.getTypeMirror(child)).stream()
                    .anyMatch(type -> type.getQualifiedName().contentEquals(annotation)))
        .toList();
  }

  /** A cheap test that avoids most calls of {@code Trees.getPath}, which walks the whole file. */
  private boolean mayRepeatIn(TypeElement owner) {
    ClassTree type = trees.getTree(owner);
    if (type == null) {
      return false;
    }
    for (Tree member : type.getMembers()) {
      if (member instanceof MethodTree method && haveSeveral(method.getTypeParameters())) {
        return true;
      }
    }
    return haveSeveral(type.getTypeParameters());
  }

  private static boolean haveSeveral(List<? extends TypeParameterTree> parameters) {
    return !parameters.isEmpty()
        && parameters.stream().anyMatch(each -> each.getAnnotations().size() > 1);
  }

  private AnnotationUse read(TreePath annotation) {
    Map<String, List<Object>> members = new TreeMap<>();
    boolean resolved = true;
    for (ExpressionTree argument : ((AnnotationTree) annotation.getLeaf()).getArguments()) {
      String name = "value";
      ExpressionTree value = argument;
      if (argument instanceof AssignmentTree named
          && named.getVariable() instanceof IdentifierTree member) {
        name = member.getName().toString();
        value = named.getExpression();
      }
      List<? extends ExpressionTree> elements =
          value instanceof NewArrayTree array && array.getInitializers() != null
              ? array.getInitializers()
              : List.of(value);
      List<Object> values =
          elements.stream()
              .flatMap(each -> valueOf(new TreePath(annotation, each)).stream())
              .toList();
      members.put(name, values);
      resolved &= values.size() == elements.size();
    }
    return new AnnotationUse(members, resolved);
  }

  private Optional<Object> valueOf(TreePath value) {
    if (value.getLeaf() instanceof MemberSelectTree literal
        && literal.getIdentifier().contentEquals("class")) {
      return Optional.ofNullable(trees.getTypeMirror(new TreePath(value, literal.getExpression())))
          .filter(type -> type.getKind() != TypeKind.ERROR)
          .map(Object.class::cast);
    }
    return Paths.constant(value, trees);
  }
}
