package dev.precept.processor.interpreter.bytecode;

import dev.precept.processor.interpreter.code.AccessFlags;
import dev.precept.processor.interpreter.code.Body;
import dev.precept.processor.interpreter.code.BodyBuilder;
import dev.precept.processor.interpreter.code.ClassDef;
import dev.precept.processor.interpreter.code.Descriptors;
import dev.precept.processor.interpreter.code.Label;
import dev.precept.processor.interpreter.code.Lambda;
import dev.precept.processor.interpreter.code.MethodDef;
import dev.precept.processor.interpreter.code.MethodRef;
import dev.precept.processor.interpreter.code.Op;
import dev.precept.processor.interpreter.code.RecordMethods;
import dev.precept.processor.interpreter.code.Relation;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.ConstantDynamic;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Translates the uses of {@code invokedynamic} that compilers write, by their bootstrap method. */
final class Bootstraps {
  // From LambdaMetafactory.altMetafactory.
  private static final int IS_SERIALIZABLE = 1;
  private static final int HAS_MARKERS = 2;
  private static final int HAS_BRIDGES = 4;

  private final ClassDef owner;
  private final BodyBuilder code;

  Bootstraps(ClassDef owner, BodyBuilder code) {
    this.owner = owner;
    this.code = code;
  }

  void translate(String name, String descriptor, Handle bootstrap, Object[] arguments) {
    switch (bootstrap.getOwner() + "." + bootstrap.getName()) {
      case "java/lang/invoke/LambdaMetafactory.metafactory",
          "java/lang/invoke/LambdaMetafactory.altMetafactory" ->
          code.newLambda(lambda(name, descriptor, arguments));
      case "java/lang/invoke/StringConcatFactory.makeConcat" ->
          code.concat(Descriptors.parameters(descriptor));
      case "java/lang/invoke/StringConcatFactory.makeConcatWithConstants" ->
          concat(descriptor, arguments);
      case "java/lang/runtime/ObjectMethods.bootstrap" ->
          call(name, descriptor, RecordMethods.of(owner, name));
      case "java/lang/runtime/SwitchBootstraps.typeSwitch",
          "java/lang/runtime/SwitchBootstraps.enumSwitch" ->
          call(
              name, descriptor, patternSwitch(arguments, bootstrap.getName().equals("enumSwitch")));
      default -> code.unsupported("a call that " + bootstrap.getName() + " links at run time");
    }
  }

  private void call(String name, String descriptor, Body body) {
    code.invoke(
        MethodRef.to(
            new MethodDef(
                owner,
                Modifier.STATIC | AccessFlags.SYNTHETIC,
                name,
                descriptor,
                null,
                () -> body)));
  }

  private static Lambda lambda(String name, String descriptor, Object[] arguments) {
    List<String> interfaces =
        new ArrayList<>(List.of(Descriptors.className(Descriptors.result(descriptor))));
    List<String> descriptors = new ArrayList<>(List.of(((Type) arguments[0]).getDescriptor()));
    int flags = arguments.length > 3 ? (Integer) arguments[3] : 0;
    if ((flags & IS_SERIALIZABLE) != 0) {
      interfaces.add("java/io/Serializable");
    }
    int at = 4;
    for (int count = (flags & HAS_MARKERS) == 0 ? 0 : (Integer) arguments[at++];
        count > 0;
        count--) {
      interfaces.add(((Type) arguments[at++]).getInternalName());
    }
    for (int count = (flags & HAS_BRIDGES) == 0 ? 0 : (Integer) arguments[at++];
        count > 0;
        count--) {
      descriptors.add(((Type) arguments[at++]).getDescriptor());
    }
    Handle target = (Handle) arguments[1];
    MethodRef.Dispatch dispatch =
        switch (target.getTag()) {
          case Opcodes.H_INVOKESTATIC -> MethodRef.Dispatch.STATIC;
          case Opcodes.H_INVOKESPECIAL, Opcodes.H_NEWINVOKESPECIAL -> MethodRef.Dispatch.SPECIAL;
          default -> MethodRef.Dispatch.VIRTUAL;
        };
    return new Lambda(
        interfaces,
        name,
        descriptors,
        ((Type) arguments[2]).getDescriptor(),
        Descriptors.parameters(descriptor),
        new MethodRef(dispatch, target.getOwner(), target.getName(), target.getDesc()),
        null);
  }

  /** The recipe marks where arguments and constants go. Its texts become constants of this body. */
  private void concat(String descriptor, Object[] arguments) {
    List<String> given = Descriptors.parameters(descriptor);
    BodyBuilder joiner = new BodyBuilder();
    List<String> parts = new ArrayList<>();
    int argument = 0;
    int constant = 1;
    for (String piece : ((String) arguments[0]).split("(?=[\1\2])|(?<=[\1\2])", -1)) {
      if (piece.equals("\1")) {
        parts.add(given.get(argument));
        joiner.load(argument++);
      } else if (!piece.isEmpty()) {
        parts.add(Descriptors.STRING);
        joiner.constant(piece.equals("\2") ? String.valueOf(arguments[constant++]) : piece);
      }
    }
    call("concat", descriptor, joiner.concat(parts).emit(Op.RETURN).build());
  }

  /** Takes a value and the first label to try, and gives the index of the one that matches. */
  private static Body patternSwitch(Object[] labels, boolean onEnum) {
    BodyBuilder test = new BodyBuilder();
    Label isNull = new Label();
    test.load(0).jump(Op.IF_NULL, isNull);
    for (int index = 0; index < labels.length; index++) {
      Label next = new Label();
      test.load(1).constant(index).jump(Op.IF_COMPARE, Relation.GREATER, next);
      matches(labels[index], onEnum, test, next);
      test.jump(Op.IF, Relation.EQUAL, next).constant(index).emit(Op.RETURN).place(next);
    }
    return test.constant(labels.length)
        .emit(Op.RETURN)
        .place(isNull)
        .constant(-1)
        .emit(Op.RETURN)
        .build();
  }

  private static void matches(Object label, boolean onEnum, BodyBuilder test, Label next) {
    if (label instanceof Type type) {
      test.load(0).instanceOf(type.getDescriptor());
      return;
    }
    if (label instanceof ConstantDynamic enumDesc) {
      // EnumDesc.of(ClassDesc.of(type), name), each called through ConstantBootstraps.invoke.
      String type =
          (String)
              ((ConstantDynamic) enumDesc.getBootstrapMethodArgument(1))
                  .getBootstrapMethodArgument(1);
      test.load(0)
          .instanceOf(Descriptors.ofClass(type.replace('.', '/')))
          .jump(Op.IF, Relation.EQUAL, next);
      matches(enumDesc.getBootstrapMethodArgument(2), true, test, next);
      return;
    }
    // The hash code of a Character, Byte, Short or Integer is its value.
    if (label instanceof Integer number) {
      test.load(0).invoke(MethodRef.Dispatch.VIRTUAL, "java/lang/Object", "hashCode", "()I");
      test.constant(number).jump(Op.IF_COMPARE, Relation.NOT_EQUAL, next).constant(true);
      return;
    }
    test.constant(label).load(0);
    if (onEnum) {
      test.invoke(MethodRef.Dispatch.VIRTUAL, "java/lang/Enum", "name", "()Ljava/lang/String;");
    }
    test.invoke(MethodRef.Dispatch.VIRTUAL, "java/lang/String", "equals", "(Ljava/lang/Object;)Z");
  }
}
