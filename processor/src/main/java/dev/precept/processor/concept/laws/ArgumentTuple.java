package dev.precept.processor.concept.laws;

import dev.precept.processor.interpreter.Instance;
import dev.precept.processor.interpreter.Interpreter;
import dev.precept.processor.interpreter.Values;
import dev.precept.processor.interpreter.code.BodyBuilder;
import dev.precept.processor.interpreter.code.ClassDef;
import dev.precept.processor.interpreter.code.CodeRepository;
import dev.precept.processor.interpreter.code.Descriptors;
import dev.precept.processor.interpreter.code.FieldDef;
import dev.precept.processor.interpreter.code.GenericType;
import dev.precept.processor.interpreter.code.LinkedClass;
import dev.precept.processor.interpreter.code.MethodDef;
import dev.precept.processor.interpreter.code.Op;
import dev.precept.processor.search.input.OperandType;
import java.lang.reflect.Modifier;
import java.util.Iterator;
import java.util.List;

/** The arguments of an axiom as one object, which the search builds as it would any other. */
final class ArgumentTuple {
  private static final String CLASS = "Ljava/lang/Class;";

  private final List<GenericType> parameters;
  private final GenericType model;
  private final List<GenericType> varied;
  private final LinkedClass type;

  ArgumentTuple(List<GenericType> parameters, GenericType model, CodeRepository repository) {
    this.parameters = parameters;
    this.model = model;
    this.varied = parameters.stream().filter(parameter -> !isFixed(parameter)).toList();
    String name = "dev/precept/Tuple-" + varied.size();
    this.type = repository.findOrDefine(name, () -> define(name, varied.size()));
  }

  List<GenericType> parameters() {
    return parameters;
  }

  GenericType model() {
    return model;
  }

  /** A {@code Class<T>} has only one value. */
  static boolean isFixed(GenericType parameter) {
    return parameter.descriptor().equals(CLASS)
        && !parameter.argument(0).descriptor().equals(Descriptors.OBJECT);
  }

  OperandType operandType() {
    String name = model.className();
    return new OperandType(
        new GenericType(type.definition().descriptor(), varied, null),
        model.isArray() ? "" : name.substring(0, Math.max(0, name.lastIndexOf('/'))));
  }

  /** A value for each parameter. */
  Object[] argumentsIn(Object tuple, Interpreter interpreter) {
    Iterator<FieldDef> fields = type.instanceFields().iterator();
    Object[] arguments = new Object[parameters.size()];
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] =
          isFixed(parameters.get(i))
              ? interpreter.heap().classObject(parameters.get(i).argument(0).descriptor())
              : Values.known(interpreter.heap().read((Instance) tuple, fields.next()));
    }
    return arguments;
  }

  /** As {@code record Tuple<T0, T1>(T0 f0, T1 f1)}, where a type argument may be primitive. */
  private static ClassDef define(String name, int size) {
    StringBuilder declared = new StringBuilder();
    StringBuilder taken = new StringBuilder();
    BodyBuilder constructor = new BodyBuilder();
    for (int i = 0; i < size; i++) {
      declared.append('T').append(i).append(':').append(Descriptors.OBJECT);
      taken.append("TT").append(i).append(';');
      constructor.load(0).load(i + 1).field(Op.PUT_FIELD, name, "f" + i, Descriptors.OBJECT);
    }
    ClassDef tuple =
        new ClassDef(
            name,
            Modifier.PUBLIC | Modifier.FINAL,
            "java/lang/Object",
            List.of(),
            size == 0 ? null : "<" + declared + ">" + Descriptors.OBJECT);
    for (int i = 0; i < size; i++) {
      tuple.addField(Modifier.PRIVATE | Modifier.FINAL, "f" + i, Descriptors.OBJECT, null, null);
    }
    tuple.addMethod(
        new MethodDef(
            tuple,
            Modifier.PUBLIC,
            "<init>",
            "(" + Descriptors.OBJECT.repeat(size) + ")V",
            "(" + taken + ")V",
            constructor.emit(Op.RETURN_VOID)::build));
    return tuple;
  }
}
