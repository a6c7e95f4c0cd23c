package dev.precept.processor.interpreter;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import dev.precept.processor.model.Methods;
import dev.precept.processor.scan.Paths;
import java.util.List;
import java.util.function.Supplier;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeMirror;

/** Builds objects by running their constructors and initializers. */
public final class Construction {
  private final Interpreter interpreter;
  private boolean tolerant;

  Construction(Interpreter interpreter) {
    this.interpreter = interpreter;
  }

  /**
   * Runs code that builds an object. There a statement that is not understood is skipped, and what
   * it assigns becomes unknown, since most of what a constructor does is beside the point.
   */
  public Object tolerantly(Supplier<Object> work) {
    return with(true, work);
  }

  Object strictly(Supplier<Object> work) {
    return with(false, work);
  }

  boolean isTolerant() {
    return tolerant;
  }

  public Instance create(ExecutableElement constructor, TypeMirror type, Object... arguments) {
    return construct(allocate(Methods.owner(constructor), type), constructor, arguments);
  }

  Instance allocate(TypeElement element, TypeMirror type) {
    Instance instance = new Instance(interpreter, type, element);
    instance.constructed = true;
    for (TypeElement above : interpreter.source.methods().hierarchy(element)) {
      // A record's fields stay absent until its canonical constructor ends.
      if (interpreter.source.isInView(above) && above.getKind() != ElementKind.RECORD) {
        interpreter
            .source
            .fieldsOf(above)
            .forEach(field -> instance.fields.put(field, Values.initial(field.asType())));
      }
    }
    interpreter.spend(instance.fields.size());
    return instance;
  }

  Instance construct(Instance instance, ExecutableElement constructor, Object... arguments) {
    CompiledMethod body = interpreter.source.bodyOf(constructor);
    if (body == null) {
      if (arguments.length > 0) {
        interpreter.note(Event.SKIPPED_CHECK);
      }
      return instance;
    }
    Frame frame = interpreter.newFrame(body, instance, arguments);
    interpreter.execute(body, frame);
    if (Methods.owner(constructor).getKind() == ElementKind.RECORD) {
      List<VariableElement> components = interpreter.source.fieldsOf(Methods.owner(constructor));
      for (int i = 0; i < Math.min(components.size(), arguments.length); i++) {
        instance.fields.putIfAbsent(components.get(i), frame.slots[i]);
      }
    }
    return instance;
  }

  /**
   * Runs the class's field initializers and blocks, as its constructor does after {@code super()}.
   */
  void initialize(Instance instance, TypeElement type) {
    for (TreePath member : Paths.children(interpreter.source.declarationOf(type).orElseThrow())) {
      if (member.getLeaf() instanceof BlockTree block && !block.isStatic()) {
        interpreter.execute(interpreter.source.routineOf(member), instance);
      } else if (member.getLeaf() instanceof VariableTree variable
          && variable.getInitializer() != null
          && interpreter.source.trees().getElement(member) instanceof VariableElement field
          && !field.getModifiers().contains(Modifier.STATIC)) {
        instance.set(field, initialValue(instance, member, variable));
      }
    }
  }

  private Object initialValue(Instance instance, TreePath member, VariableTree field) {
    try {
      TreePath initializer = new TreePath(member, field.getInitializer());
      return interpreter.execute(interpreter.source.routineOf(initializer), instance);
    } catch (UnsupportedCodeException skipped) {
      if (!tolerant) {
        throw skipped;
      }
      return Values.UNKNOWN;
    }
  }

  private Object with(boolean mode, Supplier<Object> work) {
    boolean outer = tolerant;
    tolerant = mode;
    try {
      return work.get();
    } finally {
      tolerant = outer;
    }
  }
}
