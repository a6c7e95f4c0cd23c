package dev.precept.processor.scan;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import dev.precept.processor.report.Member;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import javax.lang.model.element.Modifier;

/** Finds the {@link Member} that a tree belongs to. The tree need not be attributed. */
final class Members {
  private Members() {}

  /** The name to write in a baseline, then for a field's initializer also that field's name. */
  static List<Member> around(TreePath place) {
    Deque<Tree> inwards = new ArrayDeque<>();
    place.forEach(inwards::push);
    inwards.pop();
    List<ClassTree> classes = new ArrayList<>();
    while (inwards.peek() instanceof ClassTree type) {
      classes.add(type);
      inwards.pop();
    }
    String className = binaryName(place.getCompilationUnit(), classes);
    Tree member = inwards.poll();
    if (member instanceof MethodTree method) {
      return List.of(new Member(className, method.getName().toString()));
    } else if (member instanceof BlockTree block) {
      return List.of(initializer(className, block.isStatic()));
    } else if (member instanceof VariableTree field) {
      Member named = new Member(className, field.getName().toString());
      Tree.Kind owner = classes.get(classes.size() - 1).getKind();
      boolean isStatic =
          field.getModifiers().getFlags().contains(Modifier.STATIC)
              || owner == Tree.Kind.INTERFACE
              || owner == Tree.Kind.ANNOTATION_TYPE;
      return field.getInitializer() != null && field.getInitializer().equals(inwards.peek())
          ? List.of(initializer(className, isStatic), named)
          : List.of(named);
    }
    return List.of(new Member(className, ""));
  }

  private static Member initializer(String className, boolean isStatic) {
    return new Member(className, isStatic ? Member.STATIC_INITIALIZER : Member.CONSTRUCTOR);
  }

  private static String binaryName(CompilationUnitTree unit, List<ClassTree> classes) {
    String prefix = unit.getPackageName() == null ? "" : unit.getPackageName() + ".";
    List<String> names = classes.stream().map(type -> type.getSimpleName().toString()).toList();
    return prefix + (names.isEmpty() ? "package-info" : String.join("$", names));
  }
}
