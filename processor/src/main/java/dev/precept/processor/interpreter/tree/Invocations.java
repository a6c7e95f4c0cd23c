package dev.precept.processor.interpreter.tree;

import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.Tree;
import dev.precept.processor.interpreter.code.Descriptors;
import dev.precept.processor.interpreter.code.MethodRef;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Translates method calls and their arguments. */
final class Invocations {
  private final MethodTranslator method;
  private final Symbols symbols;

  Invocations(MethodTranslator method) {
    this.method = method;
    this.symbols = method.symbols;
  }

  /** Returns the erasure of the method's declared result. */
  String call(MethodInvocationTree tree) {
    Tree name = tree.getMethodSelect();
    if (!(symbols.elementOf(name) instanceof ExecutableElement callee)
        || symbols.typeOf(name).getKind() != TypeKind.EXECUTABLE) {
      throw new ErroneousCodeException();
    }
    List<? extends TypeMirror> parameters =
        ((ExecutableType) symbols.typeOf(name)).getParameterTypes();
    List<Operand> arguments = method.expressions.operands(tree.getArguments());
    Tree qualifier = name instanceof MemberSelectTree select ? select.getExpression() : null;
    if (callee.getKind() == ElementKind.CONSTRUCTOR) {
      method.creations.delegate(callee, qualifier, parameters, arguments);
      return "V";
    }
    String receiver = method.variables.pushReceiver(name, callee);
    if (callee.isVarArgs()
        && receiver.startsWith("java/lang/invoke/")
        && Modifier.isNative(Symbols.access(callee))) {
      return callPolymorphic(tree, receiver, arguments);
    }
    pushArguments(callee, parameters, arguments);
    MethodRef target =
        refer(callee, receiver, qualifier != null && Syntax.lastName(qualifier).equals("super"));
    method.code.invoke(target);
    return Descriptors.result(target.descriptor());
  }

  /** A call on a method handle or variable handle has the types of its arguments (JLS 15.12.3). */
  private String callPolymorphic(MethodInvocationTree tree, String owner, List<Operand> arguments) {
    List<TypeMirror> types = new ArrayList<>();
    for (Operand argument : arguments) {
      types.add(argument.type());
      argument.push().accept(symbols.descriptor(argument.type()));
    }
    String descriptor = symbols.descriptor(types, symbols.typeOf(tree));
    method.code.invoke(
        MethodRef.Dispatch.VIRTUAL, owner, Syntax.lastName(tree.getMethodSelect()), descriptor);
    return Descriptors.result(descriptor);
  }

  /** Names a method as a call on a receiver of that class does (JLS 13.1). */
  MethodRef refer(ExecutableElement callee, String receiver, boolean isSuper) {
    String owner = symbols.nameOf(Symbols.ownerOf(callee));
    String name = callee.getSimpleName().toString();
    if (receiver.charAt(0) == '[' && name.equals("clone")) {
      return new MethodRef(MethodRef.Dispatch.VIRTUAL, receiver, name, "()" + Descriptors.OBJECT);
    }
    MethodRef.Dispatch dispatch =
        Symbols.isStatic(callee)
            ? MethodRef.Dispatch.STATIC
            : isSuper ? MethodRef.Dispatch.SPECIAL : MethodRef.Dispatch.VIRTUAL;
    boolean namesOwner =
        dispatch == MethodRef.Dispatch.STATIC
            || owner.equals("java/lang/Object")
            || Modifier.isPrivate(Symbols.access(callee));
    return new MethodRef(
        dispatch, namesOwner ? owner : receiver, name, method.classes.descriptorOf(callee));
  }

  /** The parameters are those of the callee, with what is known of its type arguments. */
  void pushArguments(
      ExecutableElement callee, List<? extends TypeMirror> parameters, List<Operand> arguments) {
    boolean collects = collects(callee, parameters, arguments);
    int fixed = collects ? parameters.size() - 1 : parameters.size();
    if (parameters.size() != callee.getParameters().size()
        || (collects ? arguments.size() < fixed : arguments.size() != fixed)) {
      throw new ErroneousCodeException();
    }
    for (int i = 0; i < fixed; i++) {
      arguments.get(i).push().accept(symbols.descriptor(parameters.get(i)));
    }
    if (collects) {
      method.expressions.array(
          symbols.descriptor(parameters.get(fixed)), arguments.subList(fixed, arguments.size()));
    }
  }

  static List<TypeMirror> declaredParameters(ExecutableElement callee) {
    List<TypeMirror> types = new ArrayList<>();
    for (VariableElement parameter : callee.getParameters()) {
      types.add(parameter.asType());
    }
    return types;
  }

  /** Whether the last arguments go into a new array. */
  private boolean collects(
      ExecutableElement callee, List<? extends TypeMirror> parameters, List<Operand> arguments) {
    int last = parameters.size() - 1;
    if (!callee.isVarArgs() || last < 0 || parameters.get(last).getKind() != TypeKind.ARRAY) {
      return false;
    } else if (arguments.size() != parameters.size()) {
      return true;
    }
    TypeMirror given = arguments.get(last).type();
    return given.getKind() != TypeKind.NULL
        && (symbols.descriptor(given).charAt(0) != '['
            || !symbols.types.isSubtype(
                symbols.types.erasure(given), symbols.types.erasure(parameters.get(last))));
  }
}
