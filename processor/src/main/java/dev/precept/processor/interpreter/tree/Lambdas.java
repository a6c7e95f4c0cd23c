package dev.precept.processor.interpreter.tree;

import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.Tree;
import dev.precept.processor.interpreter.code.AccessFlags;
import dev.precept.processor.interpreter.code.Descriptors;
import dev.precept.processor.interpreter.code.Lambda;
import dev.precept.processor.interpreter.code.MethodDef;
import dev.precept.processor.interpreter.code.MethodRef;
import dev.precept.processor.interpreter.code.Op;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.IntersectionType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Translates one lambda or method reference. */
final class Lambdas {
  private final MethodTranslator method;
  private final Symbols symbols;
  private final Tree tree;
  private final List<String> interfaces = new ArrayList<>();
  private final Set<String> descriptors = new LinkedHashSet<>();
  private final List<String> captured = new ArrayList<>();
  private final String name;

  /** The method that it implements, with the type arguments filled in. */
  private final ExecutableType function;

  Lambdas(MethodTranslator method, Tree tree) {
    this.method = method;
    this.symbols = method.symbols;
    this.tree = tree;
    TypeMirror target = symbols.typeOf(tree);
    ExecutableElement first = null;
    TypeMirror instantiated = null;
    for (TypeMirror bound :
        target.getKind() == TypeKind.INTERSECTION
            ? ((IntersectionType) target).getBounds()
            : List.of(target)) {
      TypeElement type = Symbols.classOf(bound);
      if (type == null || type.getKind() != ElementKind.INTERFACE) {
        continue;
      }
      int position = interfaces.size();
      for (ExecutableElement implemented :
          method.classes.functionalInterfaces.abstractMethods(type)) {
        descriptors.add(method.classes.descriptorOf(implemented));
        if (first == null) {
          first = implemented;
          instantiated = symbols.types.asMemberOf((DeclaredType) bound, implemented);
          position = 0;
        }
      }
      interfaces.add(position, symbols.nameOf(type));
    }
    if (first == null || !(instantiated instanceof ExecutableType exact)) {
      throw new ErroneousCodeException();
    }
    this.name = first.getSimpleName().toString();
    this.function = exact;
  }

  void translate() {
    MethodRef target =
        tree instanceof LambdaExpressionTree lambda
            ? lambda(lambda)
            : reference((MemberReferenceTree) tree);
    method.code.newLambda(
        new Lambda(
            interfaces,
            name,
            List.copyOf(descriptors),
            instantiated(),
            captured,
            target,
            method.scope.topLevel().pathOf(tree)));
  }

  private MethodRef lambda(LambdaExpressionTree lambda) {
    if (lambda.getParameters().size() != function.getParameterTypes().size()) {
      throw new ErroneousCodeException();
    }
    Captures captures = capture();
    return synthetic(
        captures.usesThis(),
        body -> {
          body.variables.declareAll(captures.variables());
          body.variables.declareParameters(lambda.getParameters());
          body.statements.body(lambda.getBody());
        });
  }

  private MethodRef reference(MemberReferenceTree reference) {
    Tree qualifier = reference.getQualifierExpression();
    if (!(symbols.elementOf(reference) instanceof ExecutableElement callee)
        || symbols.hasErrors(qualifier)) {
      throw new ErroneousCodeException();
    } else if (reference.getMode() == MemberReferenceTree.ReferenceMode.NEW) {
      return constructor(callee, symbols.typeOf(qualifier));
    }
    boolean isBound = !symbols.isTypeName(qualifier);
    String receiver = Descriptors.className(symbols.descriptor(qualifier));
    if (isBound) {
      receiver = method.variables.pushQualifier(qualifier, Symbols.ownerOf(callee));
      captured.add(Descriptors.ofClass(receiver));
      if (!Syntax.isThisOrSuper(qualifier)) {
        method.checkNotNull();
      }
    }
    MethodRef target =
        method.invocations.refer(callee, receiver, Syntax.lastName(qualifier).equals("super"));
    if (!callee.isVarArgs()) {
      return target;
    }
    return synthetic(
        false,
        body -> {
          if (isBound) {
            body.code.load(body.variables.newSlot());
          }
          List<Operand> arguments = parameters(body);
          if (!isBound && !Symbols.isStatic(callee) && !arguments.isEmpty()) {
            arguments.remove(0).push().accept(Descriptors.OBJECT);
          }
          body.invocations.pushArguments(callee, Invocations.declaredParameters(callee), arguments);
          body.code.invoke(target);
          giveBack(body, Descriptors.result(target.descriptor()));
        });
  }

  private MethodRef constructor(ExecutableElement callee, TypeMirror type) {
    String descriptor = symbols.descriptor(type);
    if (type.getKind() == TypeKind.ARRAY) {
      return synthetic(
          false,
          body -> {
            parameters(body).forEach(length -> length.push().accept("I"));
            body.code.newArray(descriptor, 1);
            giveBack(body, descriptor);
          });
    }
    TypeElement created = Symbols.ownerOf(callee);
    if (!callee.isVarArgs() && !Symbols.isLocal(created) && Symbols.outerOf(created) == null) {
      return new MethodRef(
          MethodRef.Dispatch.SPECIAL,
          symbols.nameOf(created),
          "<init>",
          method.classes.descriptorOf(callee));
    }
    Captures captures = capture();
    return synthetic(
        captures.usesThis(),
        body -> {
          body.variables.declareAll(captures.variables());
          body.creations.create(callee, type, null, parameters(body));
          giveBack(body, descriptor);
        });
  }

  /** Pushes what the tree takes from the code around it. */
  private Captures capture() {
    Captures captures = Captures.of(method.classes, tree);
    if (captures.usesThis()) {
      method.variables.pushInstance(unused -> true);
      captured.add(method.scope.definition().descriptor());
    }
    for (VariableElement variable : captures.variables()) {
      method.variables.load(variable);
      captured.add(symbols.descriptor(variable.asType()));
    }
    return captures;
  }

  /** A method that takes the captured values and then the function's arguments. */
  private MethodRef synthetic(boolean hasThis, Consumer<MethodTranslator> content) {
    String descriptor =
        "("
            + String.join("", captured.subList(hasThis ? 1 : 0, captured.size()))
            + instantiated().substring(1);
    int access = Modifier.PRIVATE | AccessFlags.SYNTHETIC | (hasThis ? 0 : Modifier.STATIC);
    return MethodRef.to(
        new MethodDef(
            method.scope.definition(),
            access,
            "lambda$" + name,
            descriptor,
            null,
            method.scope.body(hasThis, descriptor, content)));
  }

  private String instantiated() {
    return symbols.descriptor(function.getParameterTypes(), function.getReturnType());
  }

  /** Gives the function's arguments their slots in a synthetic method. */
  private List<Operand> parameters(MethodTranslator body) {
    List<Operand> operands = new ArrayList<>();
    for (TypeMirror type : function.getParameterTypes()) {
      int slot = body.variables.newSlot();
      operands.add(
          new Operand(
              type,
              to -> {
                body.code.load(slot);
                body.expressions.convert(symbols.descriptor(type), to);
              }));
    }
    return operands;
  }

  private static void giveBack(MethodTranslator body, String given) {
    if (body.result.equals("V")) {
      body.code.emit(Op.RETURN_VOID);
    } else {
      body.expressions.convert(given, body.result);
      body.code.emit(Op.RETURN);
    }
  }
}
