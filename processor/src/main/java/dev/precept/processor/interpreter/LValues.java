package dev.precept.processor.interpreter;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.precept.processor.model.Hierarchy;
import dev.precept.processor.model.Methods;
import dev.precept.processor.model.Nesting;
import dev.precept.processor.scan.Paths;
import java.lang.reflect.Array;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Translates the reading and writing of variables, fields and array elements. */
final class LValues {
  /** A variable whose object or array, and index, have been evaluated. */
  record Place(Supplier<Object> getter, Consumer<Object> setter) {
    Object get() {
      return getter.get();
    }

    void set(Object value) {
      setter.accept(value);
    }
  }

  private final Translator translator;

  LValues(Translator translator) {
    this.translator = translator;
  }

  Expr read(TreePath path) {
    Tree tree = path.getLeaf();
    if (tree instanceof ArrayAccessTree) {
      Function<Frame, Place> locate = locate(path);
      return frame -> locate.apply(frame).get();
    }
    if (!(translator.elementOf(path) instanceof VariableElement variable)) {
      return Expr.notUnderstood("the name " + tree);
    }
    Object constant = variable.getConstantValue();
    if (constant != null) {
      return translator.constant(constant);
    }
    return switch (variable.getSimpleName().toString()) {
      case "this", "super" -> self(path);
      case "class" -> classLiteral(qualifier(path));
      default -> variable.getKind().isField() ? field(path, variable) : local(variable);
    };
  }

  /** The receiver that a bare name of one of {@code owner}'s members implies. */
  Expr implicitReceiver(TreePath use, TypeElement owner) {
    Methods methods = translator.source.methods();
    return enclosingObject(
        use, around -> methods.isSubtype(around, owner) || Hierarchy.isObject(owner));
  }

  /** The object of the innermost class around the code that is {@code wanted}. */
  Expr enclosingObject(TreePath code, Predicate<TypeElement> wanted) {
    for (TreePath path = code; path != null; path = path.getParentPath()) {
      if (path.getLeaf() instanceof ClassTree
          && translator.elementOf(path) instanceof TypeElement around
          && wanted.test(around)) {
        return frame -> frame.interpreter.selfOf(frame.self, around);
      }
    }
    return Expr.notUnderstood("code with errors");
  }

  Function<Frame, Place> locate(TreePath target) {
    TreePath path = Paths.unwrapped(target);
    if (path.getLeaf() instanceof ArrayAccessTree access) {
      Expr array = translator.expression(path, access.getExpression());
      Expr index = translator.expression(path, access.getIndex());
      return frame -> element(array.eval(frame), index.eval(frame));
    }
    if (!(translator.elementOf(path) instanceof VariableElement variable)) {
      return frame -> {
        throw new UnsupportedCodeException("code with errors");
      };
    }
    Integer slot = translator.slotOf(variable);
    if (slot != null) {
      return frame -> new Place(() -> known(frame.slots[slot]), value -> frame.slots[slot] = value);
    }
    if (!variable.getKind().isField() || variable.getModifiers().contains(Modifier.STATIC)) {
      return frame ->
          new Place(
              () -> frame.interpreter.statics.valueOf(variable),
              value -> frame.interpreter.statics.assign(variable, value));
    }
    Expr owner = owner(path, variable);
    return frame -> {
      Object object = owner.eval(frame);
      return new Place(
          () -> frame.interpreter.readField(object, variable),
          value -> ((Instance) Values.dereference(object)).set(variable, value));
    };
  }

  Expr assignment(TreePath path, AssignmentTree tree) {
    TreePath variable = new TreePath(path, tree.getVariable());
    Function<Frame, Place> locate = locate(variable);
    Expr value =
        translator.expression(
            new TreePath(path, tree.getExpression()), translator.typeOf(variable));
    return frame -> {
      Place place = locate.apply(frame);
      Object result = value.eval(frame);
      place.set(result);
      return result;
    };
  }

  Expr newArray(TreePath path, NewArrayTree tree) {
    if (!(translator.typeOf(path) instanceof ArrayType type)) {
      return Expr.notUnderstood("code with errors");
    }
    if (tree.getInitializers() != null) {
      return arrayOf(path, tree.getInitializers(), type.getComponentType());
    }
    List<Expr> lengths =
        tree.getDimensions().stream().map(length -> translator.expression(path, length)).toList();
    return frame ->
        allocate(
            type, lengths.stream().map(length -> length.eval(frame)).toList(), frame.interpreter);
  }

  /** An array with a length for each of its first dimensions. */
  static Object allocate(ArrayType type, List<Object> lengths, Interpreter interpreter) {
    int count = (Integer) Primitives.convert(lengths.get(0), TypeKind.INT);
    Object array = Values.newArray(type.getComponentType(), count);
    interpreter.spend(count);
    for (int i = 0; i < count && lengths.size() > 1; i++) {
      List<Object> inner = lengths.subList(1, lengths.size());
      Array.set(array, i, allocate((ArrayType) type.getComponentType(), inner, interpreter));
    }
    return array;
  }

  Expr arrayOf(TreePath parent, List<? extends Tree> elements, TypeMirror component) {
    List<Expr> values =
        elements.stream()
            .map(element -> translator.expression(new TreePath(parent, element), component))
            .toList();
    Class<?> holder = JdkClasses.holding(component);
    return frame -> Values.arrayOf(holder, Invocations.evaluate(values, frame));
  }

  private static Place element(Object array, Object position) {
    int index = (Integer) Primitives.convert(position, TypeKind.INT);
    // An assignment evaluates its value before it checks the index.
    return new Place(
        () -> Values.fromJdk(Array.get(checked(array, index), index)),
        value -> Array.set(checked(array, index), index, Values.toJdk(value)));
  }

  private static Object checked(Object array, int index) {
    if (Array.getLength(Values.dereference(array)) <= index || index < 0) {
      throw InterpretedException.of(ArrayIndexOutOfBoundsException.class);
    }
    return array;
  }

  private Expr self(TreePath path) {
    if (path.getLeaf() instanceof MemberSelectTree
        && translator.elementOf(qualifier(path)) instanceof TypeElement named) {
      return implicitReceiver(path, named);
    }
    return enclosingObject(path, around -> true);
  }

  private Expr classLiteral(TreePath type) {
    return translator.elementOf(type) instanceof TypeElement element
        ? frame -> new Interpreter.ClassObject(element)
        : Expr.notUnderstood("reflection");
  }

  private Expr field(TreePath path, VariableElement field) {
    if (field.getModifiers().contains(Modifier.STATIC)) {
      return frame -> frame.interpreter.statics.valueOf(field);
    }
    Expr owner = owner(path, field);
    if (path.getLeaf() instanceof MemberSelectTree
        && translator.typeOf(qualifier(path)).getKind() == TypeKind.ARRAY) {
      return frame -> Array.getLength(Values.dereference(owner.eval(frame)));
    }
    return frame -> frame.interpreter.readField(owner.eval(frame), field);
  }

  private Expr owner(TreePath path, VariableElement field) {
    return path.getLeaf() instanceof MemberSelectTree
        ? translator.expression(qualifier(path))
        : implicitReceiver(path, Nesting.nearestType(field));
  }

  private Expr local(VariableElement variable) {
    Integer slot = translator.slotOf(variable);
    if (slot != null) {
      int index = slot;
      return frame -> known(frame.slots[index]);
    }
    return frame -> {
      for (Object self = frame.self; self instanceof Instance maker; self = maker.outer) {
        Object captured = maker.captured.get(variable);
        if (captured != null) {
          return known(captured);
        }
      }
      return frame.interpreter.statics.valueOf(variable);
    };
  }

  private static Object known(@Nullable Object value) {
    if (value == null || value == Values.UNKNOWN) {
      throw new UnsupportedCodeException("a variable whose value is not known");
    }
    return value;
  }

  private static TreePath qualifier(TreePath select) {
    return new TreePath(select, ((MemberSelectTree) select.getLeaf()).getExpression());
  }
}
