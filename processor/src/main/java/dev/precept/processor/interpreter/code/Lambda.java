package dev.precept.processor.interpreter.code;

import java.lang.reflect.Modifier;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A lambda or method reference, in the terms of {@link java.lang.invoke.LambdaMetafactory}.
 *
 * @param interfaces the functional interface, then any markers
 * @param descriptors the erased forms of the method that it implements, bridges included
 * @param instantiated the method's descriptor with the type arguments filled in
 * @param captured the descriptors of the values that are passed to the target before the arguments
 * @param target a constructor, for {@code Type::new}
 * @param source its tree, if it has one
 */
public record Lambda(
    List<String> interfaces,
    String name,
    List<String> descriptors,
    String instantiated,
    List<String> captured,
    MethodRef target,
    @Nullable Object source) {

  /** The class that the JVM would spin. Its fields hold the captured values, in order. */
  public ClassDef toClass() {
    String className = target.owner() + "$$Lambda";
    ClassDef type =
        new ClassDef(
            className,
            Modifier.FINAL | AccessFlags.SYNTHETIC,
            "java/lang/Object",
            interfaces,
            null);
    type.setNesting(new ClassDef.Nesting(null, "", true, List.of()));
    for (int i = 0; i < captured.size(); i++) {
      type.addField(
          Modifier.FINAL | AccessFlags.SYNTHETIC, "arg$" + i, captured.get(i), null, null);
    }
    for (String descriptor : descriptors) {
      MethodDef method =
          new MethodDef(
              type, Modifier.PUBLIC, name, descriptor, null, () -> forward(type, descriptor));
      method.setSource(source != null ? source : this);
      type.addMethod(method);
    }
    return type;
  }

  private Body forward(ClassDef type, String descriptor) {
    BodyBuilder code = new BodyBuilder();
    boolean creates = target.name().equals("<init>");
    List<String> wanted = Descriptors.parameters(target.descriptor());
    if (creates) {
      code.newObject(target.owner()).dup();
    } else if (target.dispatch() != MethodRef.Dispatch.STATIC) {
      wanted.add(0, Descriptors.ofClass(target.owner()));
    }
    for (FieldDef field : type.fields()) {
      code.load(0).field(Op.GET_FIELD, type.name(), field.name(), field.descriptor());
    }
    List<String> erased = Descriptors.parameters(descriptor);
    List<String> exact = Descriptors.parameters(instantiated);
    if (exact.size() != erased.size() || wanted.size() != captured.size() + exact.size()) {
      return Body.unsupported("code with errors");
    }
    for (int i = 0; i < erased.size(); i++) {
      code.load(i + 1).adapt(erased.get(i), exact.get(i));
      passAs(code, exact.get(i), wanted.get(captured.size() + i));
    }
    code.invoke(target);
    String given =
        creates ? Descriptors.ofClass(target.owner()) : Descriptors.result(target.descriptor());
    String result = Descriptors.result(descriptor);
    if (result.equals("V")) {
      return code.emit(Op.RETURN_VOID).build();
    }
    passAs(code, given, result);
    return code.emit(Op.RETURN).build();
  }

  private static void passAs(BodyBuilder code, String from, String to) {
    if (Descriptors.unboxed(from) == 'L' && "BSIJFD".contains(to)) {
      // A generic method may return an Integer where a long is wanted.
      String getter = Descriptors.keyword(to.charAt(0)) + "Value";
      code.cast("Ljava/lang/Number;");
      code.invoke(MethodRef.Dispatch.VIRTUAL, "java/lang/Number", getter, "()" + to);
    } else if (Descriptors.isPrimitive(from) || Descriptors.isPrimitive(to)) {
      code.adapt(from, to);
    }
  }
}
