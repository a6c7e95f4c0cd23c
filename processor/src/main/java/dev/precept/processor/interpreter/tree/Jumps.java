package dev.precept.processor.interpreter.tree;

import com.sun.source.tree.Tree;
import dev.precept.processor.interpreter.code.BodyBuilder;
import dev.precept.processor.interpreter.code.Label;
import dev.precept.processor.interpreter.code.Op;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import javax.lang.model.element.Name;
import org.jspecify.annotations.Nullable;

/** Translates the statements that leave others, and runs the finally blocks on their way. */
final class Jumps {
  /** A statement that the code being translated lies in. */
  sealed interface Enclosing permits Target, Region {}

  /**
   * Somewhere a jump may lead.
   *
   * @param name the label of a labeled statement
   * @param next where a loop goes on
   * @param yields the type of a switch expression
   */
  record Target(Label end, @Nullable Name name, @Nullable Label next, @Nullable String yields)
      implements Enclosing {
    static Target ofSwitch(Label end) {
      return new Target(end, null, null, null);
    }

    static Target ofYield(Label end, String type) {
      return new Target(end, null, null, type);
    }

    static Target ofLoop(Label end, Label next) {
      return new Target(end, null, next, null);
    }

    static Target ofLabel(Label end, Name name) {
      return new Target(end, name, null, null);
    }
  }

  /**
   * Code that has handlers. The finally blocks that a jump runs are left out of it.
   *
   * @param bounds where its pieces start and end, in turn
   */
  record Region(List<Label> bounds, @Nullable Runnable finalizer) implements Enclosing {}

  private final MethodTranslator method;
  private final BodyBuilder code;
  private List<Enclosing> enclosing = new ArrayList<>();

  Jumps(MethodTranslator method) {
    this.method = method;
    this.code = method.code;
  }

  void within(Enclosing statement, Runnable content) {
    enclosing.add(statement);
    try {
      content.run();
    } finally {
      enclosing.remove(enclosing.size() - 1);
    }
  }

  void breakTo(@Nullable Name name) {
    int index =
        innermost(
            target ->
                name == null
                    ? target.name() == null && target.yields() == null
                    : name.equals(target.name()));
    Target target = (Target) enclosing.get(index);
    leave(index + 1, () -> method.goTo(target.end()));
  }

  void continueAt(@Nullable Name name) {
    int index =
        innermost(target -> name == null ? target.next() != null : name.equals(target.name()));
    // A label's loop lies just inside it, or inside further labels.
    while (index < enclosing.size() - 1
        && enclosing.get(index) instanceof Target target
        && target.name() != null) {
      index++;
    }
    Label next = enclosing.get(index) instanceof Target loop ? loop.next() : null;
    if (next == null) {
      throw new ErroneousCodeException();
    }
    leave(index + 1, () -> method.goTo(next));
  }

  void yieldValue(Tree value) {
    int index = innermost(target -> target.yields() != null);
    Target target = (Target) enclosing.get(index);
    method.expressions.push(value, Objects.requireNonNull(target.yields()));
    leaveWithValue(index + 1, () -> method.goTo(target.end()));
  }

  void returnFrom(@Nullable Tree value) {
    for (Enclosing statement : enclosing) {
      if (statement instanceof Target target && target.yields() != null) {
        throw new ErroneousCodeException();
      }
    }
    if (method.result.equals("V") != (value == null)) {
      throw new ErroneousCodeException();
    } else if (value == null) {
      leave(0, () -> code.emit(Op.RETURN_VOID));
    } else {
      method.expressions.push(value, method.result);
      leaveWithValue(0, () -> code.emit(Op.RETURN));
    }
  }

  private int innermost(Predicate<Target> fits) {
    for (int index = enclosing.size() - 1; index >= 0; index--) {
      if (enclosing.get(index) instanceof Target target) {
        if (fits.test(target)) {
          return index;
        } else if (target.yields() != null) {
          break;
        }
      }
    }
    throw new ErroneousCodeException();
  }

  private void leaveWithValue(int outermost, Runnable jump) {
    for (Enclosing statement : enclosing.subList(outermost, enclosing.size())) {
      if (statement instanceof Region region && region.finalizer() != null) {
        int slot = method.stash();
        leave(
            outermost,
            () -> {
              code.load(slot);
              jump.run();
            });
        return;
      }
    }
    jump.run();
  }

  /** Leaves the statements from the innermost to the one with that index. */
  private void leave(int outermost, Runnable jump) {
    List<Enclosing> all = enclosing;
    List<Region> left = new ArrayList<>();
    for (int index = all.size() - 1; index >= outermost; index--) {
      if (all.get(index) instanceof Region region) {
        region.bounds().add(method.here());
        left.add(region);
        if (region.finalizer() != null) {
          enclosing = new ArrayList<>(all.subList(0, index));
          method.guarded(region.finalizer());
          enclosing = all;
        }
      }
    }
    if (code.isReachable()) {
      jump.run();
    }
    for (Region region : left) {
      region.bounds().add(method.here());
    }
  }
}
