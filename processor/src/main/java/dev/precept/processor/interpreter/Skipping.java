package dev.precept.processor.interpreter;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import dev.precept.processor.scan.Assignments;
import dev.precept.processor.scan.Paths;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;

/** What to forget when a statement of a constructor or setter is not understood. */
final class Skipping {
  private final Translator translator;
  private final List<Integer> slots = new ArrayList<>();
  private final List<Element> fields = new ArrayList<>();
  private boolean impossible;
  private boolean usesArguments;
  private boolean usesSelf;

  Skipping(TreePath statement, Translator translator) {
    this.translator = translator;
    Deque<TreePath> pending = new ArrayDeque<>();
    pending.add(statement);
    while (!pending.isEmpty()) {
      TreePath path = pending.remove();
      examine(path);
      if (!(path.getLeaf() instanceof ClassTree
          || path.getLeaf() instanceof LambdaExpressionTree)) {
        pending.addAll(Paths.children(path));
      }
    }
  }

  /** Forgets what the statement assigns, or throws {@code failure} on if that is not enough. */
  void skip(Frame frame, UnsupportedCodeException failure) {
    if (impossible || (!fields.isEmpty() && !(frame.self instanceof Instance))) {
      throw failure;
    }
    slots.forEach(slot -> frame.slots[slot] = Values.UNKNOWN);
    if (frame.self instanceof Instance self) {
      fields.forEach(field -> self.forget(field));
    }
    if (usesArguments || usesSelf) {
      frame.interpreter.note(Event.SKIPPED_CHECK);
    }
  }

  private void examine(TreePath path) {
    Tree tree = path.getLeaf();
    Element element = translator.elementOf(path);
    Tree written = Assignments.targetOf(tree);
    if (written != null) {
      forget(new TreePath(path, written));
    } else if (tree instanceof VariableTree) {
      forget(path);
    } else if (tree instanceof IdentifierTree && element != null) {
      usesArguments |= translator.slotOf(element) != null;
    } else if (tree instanceof MethodInvocationTree
        && element instanceof ExecutableElement method) {
      // The rest of the object would be left unbuilt.
      impossible |= method.getKind() == ElementKind.CONSTRUCTOR;
      usesSelf |=
          translator.source.isInView(method) && !method.getModifiers().contains(Modifier.STATIC);
    }
    impossible |= tree instanceof ReturnTree;
  }

  private void forget(TreePath target) {
    TreePath variable = Paths.unwrapped(target);
    Element element = translator.elementOf(variable);
    Integer slot = element == null ? null : translator.slotOf(element);
    if (slot != null) {
      slots.add(slot);
    } else if (variable.getLeaf() instanceof ArrayAccessTree access) {
      forget(new TreePath(variable, access.getExpression()));
    } else if (element != null && element.getKind().isField()) {
      if (!element.getModifiers().contains(Modifier.STATIC)) {
        fields.add(element);
      }
    }
  }
}
