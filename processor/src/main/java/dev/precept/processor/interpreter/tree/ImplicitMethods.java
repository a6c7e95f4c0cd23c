package dev.precept.processor.interpreter.tree;

import dev.precept.processor.interpreter.code.Body;
import dev.precept.processor.interpreter.code.BodyBuilder;
import dev.precept.processor.interpreter.code.ClassDef;
import dev.precept.processor.interpreter.code.Descriptors;
import dev.precept.processor.interpreter.code.MethodRef;
import dev.precept.processor.interpreter.code.Op;
import dev.precept.processor.interpreter.code.RecordMethods;

/** The methods of enums and records that javac declares without a tree. */
final class ImplicitMethods {
  static final String VALUES = "$VALUES";

  private ImplicitMethods() {}

  static Body body(ClassDef owner, String name, String descriptor) {
    BodyBuilder code = new BodyBuilder();
    String result = Descriptors.result(descriptor);
    if (owner.isEnum() && name.equals("values")) {
      code.field(Op.GET_STATIC, owner.name(), VALUES, result);
      code.invoke(MethodRef.Dispatch.VIRTUAL, result, "clone", "()Ljava/lang/Object;");
    } else if (owner.isEnum() && name.equals("valueOf")) {
      code.classLiteral(result).load(0);
      code.invoke(
          MethodRef.Dispatch.STATIC,
          "java/lang/Enum",
          name,
          "(Ljava/lang/Class;Ljava/lang/String;)Ljava/lang/Enum;");
    } else if (!"java/lang/Record".equals(owner.superName())) {
      return Body.unsupported(MethodTranslator.ERRORS);
    } else if (name.equals("hashCode") || name.equals("toString") || !descriptor.startsWith("()")) {
      return RecordMethods.of(owner, name);
    } else {
      code.load(0).field(Op.GET_FIELD, owner.name(), name, result);
    }
    return code.emit(Op.RETURN).build();
  }
}
