package dev.precept.processor.search.input;

import dev.precept.processor.interpreter.Instance;
import dev.precept.processor.interpreter.Interpreter;
import dev.precept.processor.interpreter.Unknown;
import dev.precept.processor.interpreter.Values;
import dev.precept.processor.interpreter.code.Descriptors;
import dev.precept.processor.interpreter.code.FieldDef;
import dev.precept.processor.interpreter.code.GenericType;
import dev.precept.processor.interpreter.code.MethodDef;
import dev.precept.processor.search.domain.Domain;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Calls an object's setters and assigns its open fields, but only for fields that code reads. */
final class Mutators {
  /** Whether to do the opposite of what is usual: to call a setter, or to leave it out. */
  static final Domain TOGGLE = new Domain.Choices(List.of(false, true));

  private final ValueGenerator generator;
  private final Interpreter interpreter;
  private final FieldWriters writers;
  private final Set<FieldDef> used;

  Mutators(
      ValueGenerator generator, Interpreter interpreter, FieldWriters writers, Set<FieldDef> used) {
    this.generator = generator;
    this.interpreter = interpreter;
    this.writers = writers;
    this.used = used;
  }

  void apply(Instance object, Construction node) {
    Set<MethodDef> considered = new HashSet<>();
    for (FieldDef field : object.type().instanceFields()) {
      if (!used.contains(field)
          || (node.member instanceof MethodDef maker
              && writers.takesAnyValue(maker, field, object.type()))) {
        continue;
      }
      List<MethodDef> methods = writers.of(field, object.type());
      if (isOpen(field, object, methods.isEmpty())) {
        if (isWanted(node, "field " + field.name(), isEmpty(object, field))) {
          assign(object, field, node);
        }
        continue;
      }
      for (MethodDef method : methods) {
        // Usually a setter is called just if the constructor left its field empty.
        boolean usually = isEmpty(object, field) && isSetter(method, object);
        if (considered.add(method)
            && isWanted(node, method.name() + method.descriptor(), usually)) {
          call(object, method, node);
        }
      }
    }
  }

  /** A field that is not public is meant to be assigned from outside only if nothing else does. */
  private static boolean isOpen(FieldDef field, Instance object, boolean hasNoWriter) {
    int access = field.access();
    return !Modifier.isFinal(access)
        && !Modifier.isPrivate(access)
        && !Modifier.isTransient(access)
        && (Modifier.isPublic(access)
            || (hasNoWriter
                && !object.isAssigned(field)
                && !field.owner().isJdk()
                && !field.name().toLowerCase(Locale.ROOT).contains("hash")));
  }

  private static boolean isEmpty(Instance object, FieldDef field) {
    return !object.isAssigned(field)
        || object.get(field) == Values.NULL
        || object.get(field) instanceof Unknown;
  }

  private static boolean isSetter(MethodDef method, Instance object) {
    return !method.descriptor().startsWith("()")
        && (FieldWriters.isNamedLikeASetter(method)
            || object
                .type()
                .isSubtypeOf(Descriptors.className(Descriptors.result(method.descriptor()))));
  }

  private boolean isWanted(Construction node, String name, boolean usually) {
    return usually
        != (Boolean) generator.choose(node, node.path.child(name, 0), "toggle", () -> TOGGLE);
  }

  private void assign(Instance object, FieldDef field, Construction node) {
    Construction step = step(node, "field " + field.name(), field);
    GenericType type = field.type().substitute(object.type().bindings(node.type, field.owner()));
    object.set(
        field,
        generator.make(step.addArgument(step.path.child("value", node.path.variation), type)));
  }

  private void call(Instance object, MethodDef method, Construction node) {
    Construction step = step(node, method.name() + method.descriptor(), method);
    List<Object> arguments = new ArrayList<>(List.of(object));
    generator.addArguments(
        method, object.type().bindings(node.type, method.owner()), step, arguments);
    interpreter.call(method, arguments.toArray());
  }

  private static Construction step(Construction node, String name, Object member) {
    Construction step = new Construction(node.path.child(name), node.type, node.choices, node);
    step.kind = Construction.Kind.MUTATION;
    step.member = member;
    node.mutations().add(step);
    return step;
  }
}
