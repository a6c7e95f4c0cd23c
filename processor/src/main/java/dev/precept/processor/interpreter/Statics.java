package dev.precept.processor.interpreter;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.precept.processor.model.Methods;
import dev.precept.processor.model.Nesting;
import dev.precept.processor.scan.Paths;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;

/** The values of static fields and captured variables, worked out when they are first read. */
final class Statics {
  private final Interpreter interpreter;
  private final Map<Element, Object> values = new HashMap<>();
  private final Set<Tree> blocksRun = new HashSet<>();
  private final Set<Tree> failedBlocks = new HashSet<>();
  private int blocksRunning;

  Statics(Interpreter interpreter) {
    this.interpreter = interpreter;
  }

  Object valueOf(VariableElement variable) {
    Object value = values.get(variable);
    if (value == null) {
      values.put(variable, Values.UNKNOWN);
      try {
        value = interpreter.construction.strictly(() -> initialize(variable));
      } catch (UnsupportedCodeException | InterpretedException unknown) {
        value = Values.UNKNOWN;
      }
      values.put(variable, value);
    }
    if (value != Values.UNKNOWN) {
      return value;
    }
    if (variable.getKind() == ElementKind.ENUM_CONSTANT) {
      throw new UnsupportedCodeException("an enum constant that refers to itself");
    }
    return interpreter.environment.surrounding(
        variable.getSimpleName().toString(), variable.asType());
  }

  void assign(Element field, Object value) {
    if (blocksRunning == 0) {
      throw new UnsupportedCodeException(
          "an assignment to the static field " + field.getSimpleName());
    }
    values.put(field, value);
  }

  private Object initialize(VariableElement variable) {
    CodeRepository source = interpreter.source;
    if (variable.getKind().isField() && !source.isInView(variable)) {
      Optional<Object> fromJdk = JdkClasses.constant(variable);
      if (fromJdk.isPresent()) {
        return fromJdk.get();
      }
    }
    if (variable.getKind() == ElementKind.ENUM_CONSTANT) {
      return enumConstant(variable);
    }
    Optional<TreePath> initializer = source.initializerOf(variable);
    if (!variable.getKind().isField()) {
      // The method may have filled a local collection or array before the comparator ran.
      return initializer
          .map(interpreter::evaluate)
          .filter(value -> !isContainer(value))
          .orElse(Values.UNKNOWN);
    }
    if (!variable.getModifiers().contains(Modifier.FINAL) || !source.isInView(variable)) {
      return Values.UNKNOWN;
    }
    Object value = initializer.map(interpreter::evaluate).orElse(Values.UNKNOWN);
    if (value == Values.UNKNOWN || isContainer(value)) {
      values.put(variable, value);
      runBlocksBeside(variable);
      return values.getOrDefault(variable, Values.UNKNOWN);
    }
    return value;
  }

  private static boolean isContainer(Object value) {
    return value instanceof Collection<?>
        || value instanceof Map<?, ?>
        || value.getClass().isArray();
  }

  /** A block may fill the field through a helper, so every static block of its class is run. */
  private void runBlocksBeside(VariableElement field) {
    TreePath owner = interpreter.source.declarationOf(field).orElseThrow().getParentPath();
    for (TreePath member : Paths.children(owner)) {
      if (member.getLeaf() instanceof BlockTree block && block.isStatic()) {
        runOnce(member);
      }
    }
  }

  private void runOnce(TreePath block) {
    if (failedBlocks.contains(block.getLeaf())) {
      throw new UnsupportedCodeException("a static initializer");
    }
    if (blocksRun.add(block.getLeaf())) {
      blocksRunning++;
      try {
        interpreter.evaluate(block);
      } catch (AbortException failure) {
        failedBlocks.add(block.getLeaf());
        // The block may have left other fields half filled.
        values.values().removeIf(Statics::isContainer);
        throw failure;
      } finally {
        blocksRunning--;
      }
    }
  }

  private Instance enumConstant(VariableElement constant) {
    TypeElement type = Nesting.nearestType(constant);
    Instance instance = new Instance(interpreter, type.asType(), type);
    Optional<TreePath> creation = interpreter.source.initializerOf(constant);
    try {
      if (creation.isPresent()) {
        instance =
            (Instance)
                interpreter.construction.tolerantly(() -> interpreter.evaluate(creation.get()));
      }
    } catch (UnsupportedCodeException arguments) {
      // Without its arguments the constant still has its name, its place and its own methods.
      instance = new Instance(interpreter, type.asType(), classOf(creation.orElseThrow(), type));
    }
    instance.constant = constant;
    instance.ordinal = Instance.constantsOf(type).indexOf(constant);
    return instance;
  }

  private TypeElement classOf(TreePath creation, TypeElement otherwise) {
    return interpreter.source.trees().getElement(creation) instanceof ExecutableElement constructor
        ? Methods.owner(constructor)
        : otherwise;
  }
}
