package dev.precept.processor.interpreter.tree;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import dev.precept.processor.interpreter.code.AccessFlags;
import dev.precept.processor.interpreter.code.Body;
import dev.precept.processor.interpreter.code.ClassDef;
import dev.precept.processor.interpreter.code.Descriptors;
import dev.precept.processor.interpreter.code.MethodDef;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Wraps an expression in a method of its own. */
final class Fragments {
  private static final int ACCESS = Modifier.STATIC | AccessFlags.SYNTHETIC;
  private static final String NAME = "fragment$";

  private Fragments() {}

  static Fragment of(SourceClasses classes, TreePath expression) {
    TreePath around = expression;
    while (around != null && !(around.getLeaf() instanceof ClassTree)) {
      around = around.getParentPath();
    }
    if (around == null) {
      return erroneous();
    }
    Symbols symbols = classes.symbols;
    TopLevelClass topLevel = classes.around(around);
    topLevel.attribute();
    if (!(symbols.elementOf(around.getLeaf()) instanceof TypeElement self)) {
      return erroneous();
    }
    ClassDef owner = classes.load(classes.nameOf(self));
    if (owner == null) {
      return erroneous();
    }
    Tree tree = expression.getLeaf();
    Captures captures = Captures.of(classes, tree);
    List<Fragment.FreeVariable> variables = new ArrayList<>();
    List<TypeMirror> parameters = new ArrayList<>();
    if (captures.usesThis()) {
      parameters.add(self.asType());
      variables.add(new Fragment.FreeVariable("this", classes.typeOf(self.asType()), null));
    }
    for (VariableElement variable : captures.variables()) {
      parameters.add(variable.asType());
      variables.add(
          new Fragment.FreeVariable(
              variable.getSimpleName().toString(),
              classes.typeOf(variable.asType()),
              topLevel.initializerOf(variable)));
    }
    Tree parent = expression.getParentPath().getLeaf();
    TypeMirror result = symbols.typeOf(parent instanceof VariableTree ? parent : tree);
    ClassScope scope = new ClassScope(classes, topLevel, self, owner);
    String descriptor = symbols.descriptor(parameters, result);
    Supplier<@Nullable Body> body =
        scope.body(
            captures.usesThis(),
            descriptor,
            method -> {
              method.variables.declareAll(captures.variables());
              method.statements.body(tree);
            });
    String signature = classes.signatures.ofMethod(List.of(), parameters, result);
    return new Fragment(new MethodDef(owner, ACCESS, NAME, descriptor, signature, body), variables);
  }

  private static Fragment erroneous() {
    ClassDef owner =
        new ClassDef("Erroneous", AccessFlags.SYNTHETIC, "java/lang/Object", List.of(), null);
    return new Fragment(
        new MethodDef(
            owner,
            ACCESS,
            NAME,
            "()" + Descriptors.OBJECT,
            null,
            () -> Body.unsupported(MethodTranslator.ERRORS)),
        List.of());
  }
}
