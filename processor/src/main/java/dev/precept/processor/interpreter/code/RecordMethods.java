package dev.precept.processor.interpreter.code;

import java.util.ArrayList;
import java.util.List;

/** The implicit {@code equals}, {@code hashCode} and {@code toString} of a record. */
public final class RecordMethods {
  private RecordMethods() {}

  /** The body of the method of that name, which goes by the record's instance fields. */
  public static Body of(ClassDef record, String name) {
    List<FieldDef> components =
        record.fields().stream().filter(field -> !field.isStatic()).toList();
    BodyBuilder code = new BodyBuilder();
    switch (name) {
      case "equals" -> equality(record, components, code);
      case "hashCode" -> hash(components, code);
      default -> text(record, components, code);
    }
    return code.emit(Op.RETURN).build();
  }

  private static void equality(ClassDef record, List<FieldDef> components, BodyBuilder code) {
    Label differs = new Label();
    code.load(1).instanceOf(record.descriptor()).jump(Op.IF, Relation.EQUAL, differs);
    for (FieldDef component : components) {
      read(code, 0, component);
      read(code, 1, component);
      if (Descriptors.isPrimitive(component.descriptor())) {
        char kind = component.descriptor().charAt(0);
        code.invoke(
            MethodRef.Dispatch.STATIC, Descriptors.box(kind), "compare", "(" + kind + kind + ")I");
        code.jump(Op.IF, Relation.NOT_EQUAL, differs);
      } else {
        code.invoke(
            MethodRef.Dispatch.STATIC,
            "java/util/Objects",
            "equals",
            "(Ljava/lang/Object;Ljava/lang/Object;)Z");
        code.jump(Op.IF, Relation.EQUAL, differs);
      }
    }
    code.constant(1).emit(Op.RETURN).place(differs).constant(0);
  }

  private static void hash(List<FieldDef> components, BodyBuilder code) {
    code.constant(0);
    for (FieldDef component : components) {
      code.constant(31).emit(Op.MULTIPLY);
      read(code, 0, component);
      String type = component.descriptor();
      if (Descriptors.isPrimitive(type)) {
        code.invoke(
            MethodRef.Dispatch.STATIC,
            Descriptors.box(type.charAt(0)),
            "hashCode",
            "(" + type + ")I");
      } else {
        code.invoke(
            MethodRef.Dispatch.STATIC, "java/util/Objects", "hashCode", "(Ljava/lang/Object;)I");
      }
      code.emit(Op.ADD);
    }
  }

  private static void text(ClassDef record, List<FieldDef> components, BodyBuilder code) {
    List<String> parts = new ArrayList<>(List.of(Descriptors.STRING));
    code.constant(record.nesting().simpleName() + "[");
    for (FieldDef component : components) {
      code.constant((parts.size() > 1 ? ", " : "") + component.name() + "=");
      read(code, 0, component);
      parts.addAll(List.of(Descriptors.STRING, component.descriptor()));
    }
    parts.add(Descriptors.STRING);
    code.constant("]").concat(parts);
  }

  private static void read(BodyBuilder code, int slot, FieldDef component) {
    code.load(slot)
        .field(Op.GET_FIELD, component.owner().name(), component.name(), component.descriptor());
  }
}
