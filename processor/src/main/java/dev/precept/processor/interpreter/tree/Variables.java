package dev.precept.processor.interpreter.tree;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import dev.precept.processor.interpreter.code.BodyBuilder;
import dev.precept.processor.interpreter.code.Descriptors;
import dev.precept.processor.interpreter.code.Op;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Finds where a body's variables, fields and enclosing instances are. */
final class Variables {
  /**
   * Something that can be read and assigned, once its operands are on the stack.
   *
   * @param operands how many values select it: an object, or an array and an index
   * @param descriptor its declared type, erased
   */
  record Place(int operands, String descriptor, Runnable load, Runnable store) {}

  private final MethodTranslator method;
  private final BodyBuilder code;
  private final Symbols symbols;
  private final Map<Element, Integer> slots = new HashMap<>();
  private int nextSlot;
  private boolean hasAssignedAField;

  Variables(MethodTranslator method) {
    this.method = method;
    this.code = method.code;
    this.symbols = method.symbols;
    this.nextSlot = method.hasThis ? 1 : 0;
  }

  int newSlot() {
    return nextSlot++;
  }

  int declare(VariableTree tree) {
    Element variable = symbols.elementOf(tree);
    if (variable != null) {
      slots.put(variable, nextSlot);
    }
    return newSlot();
  }

  void declareParameters(List<? extends VariableTree> parameters) {
    for (VariableTree parameter : parameters) {
      declare(parameter);
    }
  }

  void declareAll(List<VariableElement> captured) {
    for (VariableElement variable : captured) {
      slots.put(variable, newSlot());
    }
  }

  /** Whether the code so far assigns an instance field of its own class. */
  boolean hasAssignedAField() {
    return hasAssignedAField;
  }

  /** Pushes the operands of a variable, a field or an array element. */
  Place place(Tree expression) {
    Tree tree = Syntax.withoutParentheses(expression);
    if (symbols.hasErrors(tree)) {
      throw new ErroneousCodeException();
    } else if (tree instanceof ArrayAccessTree access) {
      method.expressions.push(access.getExpression());
      method.expressions.push(access.getIndex(), "I");
      return new Place(
          2,
          symbols.descriptor(tree),
          () -> code.emit(Op.ARRAY_LOAD),
          () -> code.emit(Op.ARRAY_STORE));
    }
    if (!(symbols.elementOf(tree) instanceof VariableElement variable)) {
      throw new ErroneousCodeException();
    }
    String descriptor = symbols.descriptor(variable.asType());
    if (!variable.getKind().isField()) {
      return new Place(0, descriptor, () -> load(variable), () -> code.store(slotOf(variable)));
    }
    pushReceiver(tree, variable);
    String owner = symbols.nameOf(Symbols.ownerOf(variable));
    String name = variable.getSimpleName().toString();
    if (Symbols.isStatic(variable)) {
      return new Place(
          0,
          descriptor,
          () -> code.field(Op.GET_STATIC, owner, name, descriptor),
          () -> code.field(Op.PUT_STATIC, owner, name, descriptor));
    }
    return new Place(
        1,
        descriptor,
        () -> code.field(Op.GET_FIELD, owner, name, descriptor),
        () -> {
          hasAssignedAField |= Symbols.ownerOf(variable).equals(method.scope.type());
          code.field(Op.PUT_FIELD, owner, name, descriptor);
        });
  }

  /**
   * Pushes the object whose member a name selects. For a static member it pushes nothing.
   *
   * @return the class that the member is looked up in
   */
  String pushReceiver(Tree name, Element member) {
    TypeElement owner = Symbols.ownerOf(member);
    Tree qualifier = name instanceof MemberSelectTree select ? select.getExpression() : null;
    if (Symbols.isStatic(member)) {
      if (qualifier != null && !symbols.isTypeName(qualifier)) {
        method.expressions.discard(qualifier);
      }
      return symbols.nameOf(owner);
    } else if (qualifier == null) {
      return symbols.nameOf(pushInstance(type -> symbols.hasMember(type, member)));
    }
    return pushQualifier(qualifier, owner);
  }

  /** Pushes a value that has the members of {@code owner}, and names its class. */
  String pushQualifier(Tree qualifier, TypeElement owner) {
    method.expressions.push(qualifier);
    TypeMirror type = symbols.typeOf(qualifier);
    TypeElement erased = Symbols.classOf(symbols.types.erasure(type));
    if (type.getKind() != TypeKind.DECLARED
        && erased != null
        && !symbols.isSubclass(erased, owner)) {
      // The member belongs to a later bound than the first.
      code.cast(symbols.descriptor(owner.asType()));
      return symbols.nameOf(owner);
    }
    return Descriptors.className(symbols.descriptor(type));
  }

  /** Pushes {@code this} or {@code super}, which may be qualified. */
  void pushThis(Tree tree) {
    Element named =
        tree instanceof MemberSelectTree select ? symbols.elementOf(select.getExpression()) : null;
    boolean isOwn =
        named == null || (named.getKind().isInterface() && Syntax.lastName(tree).equals("super"));
    pushInstance(type -> isOwn || type.equals(named));
  }

  /** Pushes the innermost of {@code this} and its enclosing instances whose class fits. */
  TypeElement pushInstance(Predicate<TypeElement> fits) {
    if (!method.hasThis) {
      throw new ErroneousCodeException();
    }
    code.load(0);
    TypeElement type = method.scope.type();
    while (!fits.test(type)) {
      TypeElement outer = Symbols.outerOf(type);
      if (outer == null) {
        throw new ErroneousCodeException();
      }
      code.field(
          Op.GET_FIELD,
          symbols.nameOf(type),
          Symbols.outerField(type),
          symbols.descriptor(outer.asType()));
      type = outer;
    }
    return type;
  }

  /** Pushes a local variable of this body, or one that a class around it has captured. */
  void load(VariableElement variable) {
    Integer slot = slots.get(variable);
    if (slot != null) {
      code.load(slot);
      return;
    }
    TypeElement holder =
        pushInstance(type -> method.classes.capturesOf(type).variables().contains(variable));
    code.field(
        Op.GET_FIELD,
        symbols.nameOf(holder),
        Symbols.capturedField(variable),
        symbols.descriptor(variable.asType()));
  }

  private int slotOf(VariableElement variable) {
    Integer slot = slots.get(variable);
    if (slot == null) {
      throw new ErroneousCodeException();
    }
    return slot;
  }
}
