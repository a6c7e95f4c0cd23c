package dev.precept.processor.interpreter.tree;

import com.sun.source.tree.BindingPatternTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import dev.precept.processor.interpreter.code.BodyBuilder;
import dev.precept.processor.interpreter.code.Label;
import dev.precept.processor.interpreter.code.MethodRef;
import dev.precept.processor.interpreter.code.Op;
import dev.precept.processor.interpreter.code.Relation;
import java.util.List;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Translates patterns. Kinds that Java 17 lacks are recognized by name. */
final class Patterns {
  static final String PRIMITIVE = "a pattern that converts a primitive";

  private final MethodTranslator method;
  private final BodyBuilder code;
  private final Symbols symbols;

  Patterns(MethodTranslator method) {
    this.method = method;
    this.code = method.code;
    this.symbols = method.symbols;
  }

  /**
   * Binds the pattern's variables to the value in a slot, or else jumps.
   *
   * @param mayBeTotal whether a pattern that covers the whole type matches null too
   */
  void match(Tree pattern, int slot, TypeMirror type, boolean mayBeTotal, Label fails) {
    method.guarded(
        () -> {
          if (pattern instanceof BindingPatternTree binding) {
            bind(binding.getVariable(), slot, type, mayBeTotal, fails);
          } else if (pattern.getKind().name().equals("DECONSTRUCTION_PATTERN")) {
            deconstruct(pattern, slot, fails);
          } else if (!pattern.getKind().name().equals("ANY_PATTERN")) {
            code.unsupported("a pattern from a preview of Java");
          }
        });
  }

  private void bind(
      VariableTree variable, int slot, TypeMirror type, boolean mayBeTotal, Label fails) {
    if (symbols.hasErrors(variable) || type.getKind() == TypeKind.ERROR) {
      throw new ErroneousCodeException();
    }
    TypeMirror wanted = symbols.typeOf(variable);
    if (wanted.getKind().isPrimitive() || type.getKind().isPrimitive()) {
      if (wanted.getKind() != type.getKind()) {
        code.unsupported(PRIMITIVE);
      }
    } else if (!mayBeTotal
        || !symbols.types.isSubtype(symbols.types.erasure(type), symbols.types.erasure(wanted))) {
      test(slot, wanted, fails);
    }
    code.load(slot).store(method.variables.declare(variable));
  }

  private void deconstruct(Tree pattern, int slot, Label fails) {
    TypeMirror type = symbols.typeOf(pattern);
    TypeElement record = Symbols.classOf(type);
    List<Tree> children = Syntax.children(pattern);
    if (record == null
        || type.getKind() != TypeKind.DECLARED
        || record.getRecordComponents().size() != children.size() - 1) {
      throw new ErroneousCodeException();
    }
    test(slot, type, fails);
    int next = 1;
    for (RecordComponentElement component : record.getRecordComponents()) {
      String descriptor = "()" + symbols.descriptor(component.asType());
      code.load(slot)
          .invoke(
              MethodRef.Dispatch.VIRTUAL,
              symbols.nameOf(record),
              component.getSimpleName().toString(),
              descriptor);
      DeclaredType captured = (DeclaredType) symbols.types.capture(type);
      match(
          children.get(next++),
          method.stash(),
          symbols.types.asMemberOf(captured, component),
          true,
          fails);
    }
  }

  private void test(int slot, TypeMirror type, Label fails) {
    code.load(slot).instanceOf(symbols.descriptor(type)).jump(Op.IF, Relation.EQUAL, fails);
  }
}
