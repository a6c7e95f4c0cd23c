package dev.precept.processor.search.plugin;

import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.precept.processor.interpreter.Instance;
import dev.precept.processor.interpreter.InterpretedException;
import dev.precept.processor.interpreter.Interpreter;
import dev.precept.processor.interpreter.UnsupportedCodeException;
import dev.precept.processor.interpreter.Values;
import dev.precept.processor.interpreter.tree.Fragment;
import dev.precept.processor.interpreter.tree.SourceClasses;
import dev.precept.processor.search.input.InfeasibleInputException;
import dev.precept.processor.search.input.SymbolicEnvironment;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates an expression apart from its method. What it captures becomes a setting of the search.
 */
public final class FragmentEvaluator {
  private static final int DEEPEST = 6;

  private final SourceClasses sources;
  private final Map<Tree, Fragment> fragments = new HashMap<>();

  public FragmentEvaluator(SourceClasses sources) {
    this.sources = sources;
  }

  public Object evaluate(TreePath expression, SymbolicEnvironment environment) {
    return Values.known(evaluate(expression, environment, 0));
  }

  private Object evaluate(TreePath expression, SymbolicEnvironment environment, int depth) {
    Fragment fragment =
        fragments.computeIfAbsent(expression.getLeaf(), unused -> sources.fragment(expression));
    List<Object> captured = new ArrayList<>();
    for (Fragment.FreeVariable variable : fragment.variables()) {
      Object value = depth < DEEPEST ? initialValue(variable, environment, depth) : null;
      captured.add(value != null ? value : environment.setting(variable.name(), variable.type()));
    }
    return environment.interpreter().call(fragment.method(), captured.toArray());
  }

  /** Null if the variable's initializer does not say what it holds when the expression runs. */
  private @Nullable Object initialValue(
      Fragment.FreeVariable variable, SymbolicEnvironment environment, int depth) {
    TreePath initializer = variable.initializer();
    if (initializer == null
        || (initializer.getLeaf() instanceof NewArrayTree array
            && array.getInitializers() == null)) {
      return null;
    }
    try {
      Object value = Values.known(evaluate(initializer, environment, depth + 1));
      return isFilledLater(value, environment) ? null : value;
    } catch (UnsupportedCodeException | InterpretedException | InfeasibleInputException unknown) {
      return null;
    }
  }

  private static boolean isFilledLater(Object value, SymbolicEnvironment environment) {
    return value instanceof Instance instance
        && (instance.type().isSubtypeOf("java/util/Collection")
            || instance.type().isSubtypeOf("java/util/Map"))
        && Interpreter.toInt(environment.interpreter().callVirtual("isEmpty", "()Z", value)) != 0;
  }
}
