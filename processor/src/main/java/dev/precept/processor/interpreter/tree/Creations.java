package dev.precept.processor.interpreter.tree;

import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import dev.precept.processor.interpreter.code.BodyBuilder;
import dev.precept.processor.interpreter.code.MethodRef;
import java.util.List;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Translates calls of constructors, which take hidden arguments before and after the written. */
final class Creations {
  private static final String INIT = "<init>";

  private final MethodTranslator method;
  private final BodyBuilder code;
  private final Symbols symbols;

  Creations(MethodTranslator method) {
    this.method = method;
    this.code = method.code;
    this.symbols = method.symbols;
  }

  void create(NewClassTree tree) {
    ExecutableElement constructor = constructorOf(tree);
    List<Operand> arguments = method.expressions.operands(tree.getArguments());
    Tree outer = tree.getEnclosingExpression();
    if (outer != null && tree.getClassBody() != null) {
      // The anonymous class passes this on to its superclass.
      Tree qualifier = outer;
      arguments.add(0, new Operand(symbols.typeOf(qualifier), unused -> pushChecked(qualifier)));
      outer = null;
    }
    create(constructor, symbols.typeOf(tree), outer, arguments);
  }

  /** The enclosing instance is implied where {@code outer} is null. */
  void create(
      ExecutableElement constructor,
      TypeMirror type,
      @Nullable Tree outer,
      List<Operand> arguments) {
    TypeElement created = Symbols.ownerOf(constructor);
    code.newObject(symbols.nameOf(created)).dup();
    pushOuter(created, outer, false);
    finish(constructor, parametersIn(type, constructor), arguments);
  }

  void enumConstant(NewClassTree tree, String name, int ordinal) {
    ExecutableElement constructor = constructorOf(tree);
    code.newObject(symbols.nameOf(Symbols.ownerOf(constructor)))
        .dup()
        .constant(name)
        .constant(ordinal);
    finish(
        constructor,
        Invocations.declaredParameters(constructor),
        method.expressions.operands(tree.getArguments()));
  }

  /** Translates {@code this(...)} or {@code super(...)}. */
  void delegate(
      ExecutableElement constructor,
      @Nullable Tree outer,
      List<? extends TypeMirror> parameters,
      List<Operand> arguments) {
    if (!method.hasThis) {
      throw new ErroneousCodeException();
    }
    TypeElement self = method.scope.type();
    TypeElement target = Symbols.ownerOf(constructor);
    code.load(0);
    if (self.getKind() == ElementKind.ENUM) {
      code.load(1).load(2);
      if (target.getKind() != ElementKind.ENUM) {
        code.invoke(MethodRef.Dispatch.SPECIAL, "java/lang/Enum", INIT, "(Ljava/lang/String;I)V");
        return;
      }
    } else if (target.equals(self) && Symbols.outerOf(self) != null) {
      code.load(1);
    } else {
      pushOuter(target, outer, true);
    }
    finish(constructor, parameters, arguments);
  }

  /** For a constructor that has no tree, or one that javac has not added {@code super()} to. */
  void implicitSuper() {
    TypeElement superclass = Symbols.classOf(method.scope.type().getSuperclass());
    if (superclass == null) {
      return;
    }
    for (ExecutableElement constructor :
        ElementFilter.constructorsIn(superclass.getEnclosedElements())) {
      if (constructor.getParameters().isEmpty() || method.scope.definition().isEnum()) {
        delegate(constructor, null, List.of(), List.of());
        return;
      }
    }
    throw new ErroneousCodeException();
  }

  private ExecutableElement constructorOf(NewClassTree tree) {
    if (symbols.elementOf(tree) instanceof ExecutableElement constructor
        && constructor.getKind() == ElementKind.CONSTRUCTOR) {
      return constructor;
    }
    throw new ErroneousCodeException();
  }

  private List<? extends TypeMirror> parametersIn(TypeMirror type, ExecutableElement constructor) {
    boolean isOwn =
        type.getKind() == TypeKind.DECLARED
            && Symbols.ownerOf(constructor).equals(Symbols.classOf(type));
    return isOwn
            && constructor.isVarArgs()
            && symbols.types.asMemberOf((DeclaredType) type, constructor)
                instanceof ExecutableType member
        ? member.getParameterTypes()
        : Invocations.declaredParameters(constructor);
  }

  private void pushOuter(TypeElement created, @Nullable Tree written, boolean isSuper) {
    TypeElement outer = Symbols.outerOf(created);
    TypeElement self = method.scope.type();
    if (outer == null) {
      return;
    } else if (written != null) {
      pushChecked(written);
    } else if (!Symbols.isLocal(created)) {
      method.variables.pushInstance(
          type -> !(isSuper && type.equals(self)) && symbols.isSubclass(type, outer));
    } else if ((method.hasThis && outer.equals(self))
        || method.classes.capturesOf(created).usesThis()) {
      method.variables.pushInstance(outer::equals);
    } else {
      // Lambdas and fragments do not capture an instance that is never used.
      code.constant(null);
    }
  }

  private void pushChecked(Tree outer) {
    method.expressions.push(outer);
    method.checkNotNull();
  }

  private void finish(
      ExecutableElement constructor,
      List<? extends TypeMirror> parameters,
      List<Operand> arguments) {
    TypeElement owner = Symbols.ownerOf(constructor);
    method.invocations.pushArguments(constructor, parameters, arguments);
    for (VariableElement variable : method.classes.capturesOf(owner).variables()) {
      method.variables.load(variable);
    }
    code.invoke(
        MethodRef.Dispatch.SPECIAL,
        symbols.nameOf(owner),
        INIT,
        method.classes.descriptorOf(constructor));
  }
}
