package dev.precept.processor.interpreter.tree;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import dev.precept.processor.interpreter.code.BodyBuilder;
import dev.precept.processor.interpreter.code.ClassDef;
import dev.precept.processor.interpreter.code.FieldDef;
import dev.precept.processor.interpreter.code.Op;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/** Translates constructors and the static initializer, which run a class's field initializers. */
final class Initializers {
  private final MethodTranslator method;
  private final BodyBuilder code;
  private final Symbols symbols;
  private final ClassTree tree;
  private final ClassDef owner;
  private final TypeElement type;

  Initializers(MethodTranslator method, ClassTree tree) {
    this.method = method;
    this.code = method.code;
    this.symbols = method.symbols;
    this.tree = tree;
    this.owner = method.scope.definition();
    this.type = method.scope.type();
  }

  static boolean hasStatic(Symbols symbols, ClassTree tree) {
    for (Tree member : tree.getMembers()) {
      if (member instanceof BlockTree block
          ? block.isStatic()
          : initializedField(symbols, member, true) != null) {
        return true;
      }
    }
    return false;
  }

  void staticInitializer() {
    if (owner.isEnum()) {
      enumConstants();
    }
    runMembers(true);
    code.emit(Op.RETURN_VOID);
  }

  void constructor(ExecutableElement element, @Nullable MethodTree written) {
    List<Integer> parameters = takeParameters(element, written);
    BlockTree body = written == null ? null : written.getBody();
    if (written != null && body == null) {
      throw new ErroneousCodeException();
    }
    List<? extends StatementTree> statements = body == null ? List.of() : body.getStatements();
    int call = 0;
    while (call < statements.size() && calledConstructor(statements.get(call)).isEmpty()) {
      call++;
    }
    boolean delegates = false;
    if (call < statements.size()) {
      delegates = calledConstructor(statements.get(call)).equals("this");
      method.statements.all(statements.subList(0, call + 1));
      statements = statements.subList(call + 1, statements.size());
    } else {
      method.creations.implicitSuper();
    }
    if (!delegates) {
      runMembers(false);
    }
    method.statements.all(statements);
    // Java 17 has no test for a compact constructor, but any other assigns the fields itself.
    if (type.getKind() == ElementKind.RECORD
        && !delegates
        && !method.variables.hasAssignedAField()) {
      assignComponents(parameters);
    }
    code.emit(Op.RETURN_VOID);
  }

  /** Stores the hidden parameters in their fields, and returns the slots of the others. */
  private List<Integer> takeParameters(ExecutableElement element, @Nullable MethodTree written) {
    TypeElement outer = Symbols.outerOf(type);
    if (type.getKind() == ElementKind.ENUM) {
      // The name and the ordinal.
      method.variables.newSlot();
      method.variables.newSlot();
    } else if (outer != null) {
      assign(
          Symbols.outerField(type), symbols.descriptor(outer.asType()), method.variables.newSlot());
    }
    List<Integer> slots = new ArrayList<>();
    for (int i = 0; i < element.getParameters().size(); i++) {
      slots.add(
          written == null
              ? method.variables.newSlot()
              : method.variables.declare(written.getParameters().get(i)));
    }
    for (VariableElement variable : method.classes.capturesOf(type).variables()) {
      assign(
          Symbols.capturedField(variable),
          symbols.descriptor(variable.asType()),
          method.variables.newSlot());
    }
    return slots;
  }

  private void assignComponents(List<Integer> slots) {
    int next = 0;
    for (FieldDef field : owner.fields()) {
      if (!field.isStatic() && next < slots.size()) {
        assign(field.name(), field.descriptor(), slots.get(next++));
      }
    }
  }

  private void assign(String field, String descriptor, int slot) {
    code.load(0).load(slot).field(Op.PUT_FIELD, owner.name(), field, descriptor);
  }

  /** "this", "super", or "" for any other statement. */
  private static String calledConstructor(StatementTree statement) {
    return statement instanceof ExpressionStatementTree line
            && line.getExpression() instanceof MethodInvocationTree call
            && Syntax.isThisOrSuper(call.getMethodSelect())
        ? Syntax.lastName(call.getMethodSelect())
        : "";
  }

  private void enumConstants() {
    List<String> names = new ArrayList<>();
    for (Tree member : tree.getMembers()) {
      VariableElement field = initializedField(symbols, member, true);
      if (field != null
          && field.getKind() == ElementKind.ENUM_CONSTANT
          && ((VariableTree) member).getInitializer() instanceof NewClassTree creation) {
        String name = field.getSimpleName().toString();
        method.guarded(() -> method.creations.enumConstant(creation, name, names.size()));
        code.field(Op.PUT_STATIC, owner.name(), name, owner.descriptor());
        names.add(name);
      }
    }
    String array = "[" + owner.descriptor();
    code.constant(names.size()).newArray(array, 1);
    for (int i = 0; i < names.size(); i++) {
      code.dup()
          .constant(i)
          .field(Op.GET_STATIC, owner.name(), names.get(i), owner.descriptor())
          .emit(Op.ARRAY_STORE);
    }
    code.field(Op.PUT_STATIC, owner.name(), ImplicitMethods.VALUES, array);
  }

  private void runMembers(boolean isStatic) {
    for (Tree member : tree.getMembers()) {
      VariableElement field = initializedField(symbols, member, isStatic);
      if (member instanceof BlockTree block && block.isStatic() == isStatic) {
        method.statements.translate(block);
      } else if (field != null && field.getKind() == ElementKind.FIELD) {
        String descriptor = symbols.descriptor(field.asType());
        if (!isStatic) {
          code.load(0);
        }
        method.expressions.push(((VariableTree) member).getInitializer(), descriptor);
        code.field(
            isStatic ? Op.PUT_STATIC : Op.PUT_FIELD,
            owner.name(),
            field.getSimpleName().toString(),
            descriptor);
      }
    }
  }

  /** The field that the member declares, if code must run to give it its value. */
  private static @Nullable VariableElement initializedField(
      Symbols symbols, Tree member, boolean isStatic) {
    return member instanceof VariableTree variable
            && variable.getInitializer() != null
            && symbols.elementOf(member) instanceof VariableElement field
            && Symbols.isStatic(field) == isStatic
            && !(isStatic && field.getConstantValue() != null)
        ? field
        : null;
  }
}
