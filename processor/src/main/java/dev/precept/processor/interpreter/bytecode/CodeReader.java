package dev.precept.processor.interpreter.bytecode;

import dev.precept.processor.interpreter.code.Body;
import dev.precept.processor.interpreter.code.BodyBuilder;
import dev.precept.processor.interpreter.code.ClassDef;
import dev.precept.processor.interpreter.code.Descriptors;
import dev.precept.processor.interpreter.code.Label;
import dev.precept.processor.interpreter.code.MethodRef;
import dev.precept.processor.interpreter.code.Op;
import dev.precept.processor.interpreter.code.Relation;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.Handle;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Translates one method's bytecode. */
final class CodeReader extends MethodVisitor {
  // In the order of the JVM's opcodes.
  private static final List<Op> ARITHMETIC =
      List.of(Op.ADD, Op.SUBTRACT, Op.MULTIPLY, Op.DIVIDE, Op.REMAINDER, Op.NEGATE);
  private static final List<Op> BITWISE =
      List.of(Op.SHIFT_LEFT, Op.SHIFT_RIGHT, Op.SHIFT_RIGHT_UNSIGNED, Op.AND, Op.OR, Op.XOR);
  private static final List<Relation> RELATIONS = List.of(Relation.values());
  private static final List<Number> CONSTANTS =
      List.of(-1, 0, 1, 2, 3, 4, 5, 0L, 1L, 0f, 1f, 2f, 0d, 1d);
  private static final String CONVERSIONS = "JFDIFDIJDIJFBCS";
  private static final String ARRAY_TYPES = "ZCFDBSIJ";

  /** Before Java 5 a class literal called a method of this name, and a field kept the result. */
  private static final String OLD_CLASS_LITERAL = "class$";

  private final ClassDef owner;
  private final BodyBuilder code = new BodyBuilder();
  private final IdentityHashMap<org.objectweb.asm.Label, Label> labels = new IdentityHashMap<>();
  // A long or double parameter has two of the JVM's slots, and one of ours.
  private final Map<Integer, Integer> slots = new HashMap<>();
  private boolean hasCode;
  private String lastText = "";

  private CodeReader(ClassDef owner) {
    super(Opcodes.ASM9);
    this.owner = owner;
  }

  /** Null if the method has no code. */
  static @Nullable Body read(ClassReader file, ClassDef owner, String name, String descriptor) {
    CodeReader reader = new CodeReader(owner);
    ClassVisitor selector =
        new ClassVisitor(Opcodes.ASM9) {
          @Override
          public @Nullable MethodVisitor visitMethod(
              int access,
              String found,
              String type,
              @Nullable String signature,
              String @Nullable [] exceptions) {
            return found.equals(name) && type.equals(descriptor)
                ? reader.withParameters(access, descriptor)
                : null;
          }
        };
    try {
      file.accept(selector, ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES);
      return reader.hasCode ? reader.code.build() : null;
    } catch (RuntimeException damaged) {
      return null;
    }
  }

  private CodeReader withParameters(int access, String descriptor) {
    int next = 0;
    if (!Modifier.isStatic(access)) {
      slot(next++);
    }
    for (String parameter : Descriptors.parameters(descriptor)) {
      slot(next);
      next += isWide(parameter) ? 2 : 1;
    }
    return this;
  }

  @Override
  public void visitCode() {
    hasCode = true;
  }

  @Override
  public void visitInsn(int opcode) {
    if (opcode >= Opcodes.ICONST_M1 && opcode <= Opcodes.DCONST_1) {
      visitLdcInsn(CONSTANTS.get(opcode - Opcodes.ICONST_M1));
    } else if (opcode >= Opcodes.IALOAD && opcode <= Opcodes.SALOAD) {
      code.emit(Op.ARRAY_LOAD);
      wideIf(opcode == Opcodes.LALOAD || opcode == Opcodes.DALOAD);
    } else if (opcode >= Opcodes.IASTORE && opcode <= Opcodes.SASTORE) {
      code.emit(Op.ARRAY_STORE);
    } else if (opcode >= Opcodes.DUP && opcode <= Opcodes.DUP2_X2) {
      code.dup(1 + (opcode - Opcodes.DUP) / 3, (opcode - Opcodes.DUP) % 3).inWords();
    } else if (opcode >= Opcodes.IADD && opcode <= Opcodes.DNEG) {
      code.emit(ARITHMETIC.get((opcode - Opcodes.IADD) / 4));
      wideIf((opcode - Opcodes.IADD) % 2 == 1);
    } else if (opcode >= Opcodes.ISHL && opcode <= Opcodes.LXOR) {
      code.emit(BITWISE.get((opcode - Opcodes.ISHL) / 2));
      wideIf((opcode - Opcodes.ISHL) % 2 == 1);
    } else if (opcode >= Opcodes.I2L && opcode <= Opcodes.I2S) {
      char target = CONVERSIONS.charAt(opcode - Opcodes.I2L);
      code.convert(target);
      wideIf(target == 'J' || target == 'D');
    } else if (opcode >= Opcodes.IRETURN && opcode <= Opcodes.ARETURN) {
      code.emit(Op.RETURN);
    } else {
      other(opcode);
    }
  }

  private void other(int opcode) {
    switch (opcode) {
      case Opcodes.ACONST_NULL -> code.constant(null);
      case Opcodes.POP, Opcodes.MONITORENTER, Opcodes.MONITOREXIT -> code.pop();
      case Opcodes.POP2 -> code.pop(2).inWords();
      case Opcodes.SWAP -> code.emit(Op.SWAP);
      case Opcodes.LCMP, Opcodes.FCMPL, Opcodes.DCMPL -> code.compare(-1);
      case Opcodes.FCMPG, Opcodes.DCMPG -> code.compare(1);
      case Opcodes.RETURN -> code.emit(Op.RETURN_VOID);
      case Opcodes.ARRAYLENGTH -> code.emit(Op.ARRAY_LENGTH);
      case Opcodes.ATHROW -> code.emit(Op.THROW);
      default -> {}
    }
  }

  @Override
  public void visitIntInsn(int opcode, int operand) {
    if (opcode == Opcodes.NEWARRAY) {
      code.newArray("[" + ARRAY_TYPES.charAt(operand - Opcodes.T_BOOLEAN), 1);
    } else {
      code.constant(operand);
    }
  }

  @Override
  public void visitLdcInsn(Object value) {
    if (value instanceof Type type && type.getSort() != Type.METHOD) {
      code.classLiteral(type.getDescriptor());
    } else if (value instanceof Number || value instanceof String) {
      lastText = value.toString();
      code.constant(value);
      wideIf(value instanceof Long || value instanceof Double);
    } else {
      code.unsupported("a method handle or a dynamic constant");
    }
  }

  @Override
  public void visitVarInsn(int opcode, int variable) {
    if (opcode == Opcodes.RET) {
      code.unsupported("a subroutine of a very old class file");
    } else if (opcode >= Opcodes.ISTORE) {
      code.store(slot(variable));
    } else {
      code.load(slot(variable));
      wideIf(opcode == Opcodes.LLOAD || opcode == Opcodes.DLOAD);
    }
  }

  @Override
  public void visitIincInsn(int variable, int increment) {
    code.load(slot(variable)).constant(increment).emit(Op.ADD).store(slot(variable));
  }

  @Override
  public void visitTypeInsn(int opcode, String type) {
    switch (opcode) {
      case Opcodes.NEW -> code.newObject(type);
      case Opcodes.ANEWARRAY -> code.newArray("[" + Descriptors.ofClass(type), 1);
      case Opcodes.CHECKCAST -> code.cast(Descriptors.ofClass(type));
      default -> code.instanceOf(Descriptors.ofClass(type));
    }
  }

  @Override
  public void visitMultiANewArrayInsn(String descriptor, int dimensions) {
    code.newArray(descriptor, dimensions);
  }

  @Override
  public void visitFieldInsn(int opcode, String type, String name, String descriptor) {
    if (opcode == Opcodes.GETSTATIC && name.equals("$assertionsDisabled")) {
      // A user's assertion states an invariant, so inputs that break it are dropped.
      code.constant(owner.isJdk());
      return;
    }
    if (name.startsWith(OLD_CLASS_LITERAL) && descriptor.equals("Ljava/lang/Class;")) {
      if (opcode == Opcodes.GETSTATIC) {
        code.constant(null);
      } else {
        code.pop();
      }
      return;
    }
    Op op =
        switch (opcode) {
          case Opcodes.GETSTATIC -> Op.GET_STATIC;
          case Opcodes.PUTSTATIC -> Op.PUT_STATIC;
          case Opcodes.GETFIELD -> Op.GET_FIELD;
          default -> Op.PUT_FIELD;
        };
    code.field(op, type, name, descriptor);
    wideIf((opcode == Opcodes.GETSTATIC || opcode == Opcodes.GETFIELD) && isWide(descriptor));
  }

  @Override
  public void visitMethodInsn(
      int opcode, String type, String name, String descriptor, boolean isInterface) {
    if (name.equals(OLD_CLASS_LITERAL)
        && descriptor.equals("(Ljava/lang/String;)Ljava/lang/Class;")) {
      code.pop().classLiteral(Descriptors.ofClass(lastText.replace('.', '/')));
      return;
    }
    MethodRef.Dispatch dispatch =
        switch (opcode) {
          case Opcodes.INVOKESTATIC -> MethodRef.Dispatch.STATIC;
          case Opcodes.INVOKESPECIAL -> MethodRef.Dispatch.SPECIAL;
          default -> MethodRef.Dispatch.VIRTUAL;
        };
    code.invoke(dispatch, type, name, descriptor);
    wideIf(isWide(Descriptors.result(descriptor)));
  }

  @Override
  public void visitInvokeDynamicInsn(
      String name, String descriptor, Handle bootstrap, Object... arguments) {
    new Bootstraps(owner, code).translate(name, descriptor, bootstrap, arguments);
  }

  @Override
  public void visitJumpInsn(int opcode, org.objectweb.asm.Label target) {
    Label label = label(target);
    switch (opcode) {
      case Opcodes.GOTO -> code.jump(Op.GOTO, label);
      case Opcodes.JSR -> code.unsupported("a subroutine of a very old class file");
      case Opcodes.IFNULL -> code.jump(Op.IF_NULL, label);
      case Opcodes.IFNONNULL -> code.jump(Op.IF_NOT_NULL, label);
      case Opcodes.IF_ACMPEQ -> code.jump(Op.IF_SAME, label);
      case Opcodes.IF_ACMPNE -> code.jump(Op.IF_NOT_SAME, label);
      default ->
          code.jump(
              opcode < Opcodes.IF_ICMPEQ ? Op.IF : Op.IF_COMPARE,
              RELATIONS.get((opcode - Opcodes.IFEQ) % RELATIONS.size()),
              label);
    }
  }

  @Override
  public void visitTableSwitchInsn(
      int min, int max, org.objectweb.asm.Label otherwise, org.objectweb.asm.Label... cases) {
    int[] keys = new int[cases.length];
    Arrays.setAll(keys, index -> min + index);
    visitLookupSwitchInsn(otherwise, keys, cases);
  }

  @Override
  public void visitLookupSwitchInsn(
      org.objectweb.asm.Label otherwise, int[] keys, org.objectweb.asm.Label[] cases) {
    code.switchOn(keys, Arrays.stream(cases).map(this::label).toList(), label(otherwise));
  }

  @Override
  public void visitLabel(org.objectweb.asm.Label label) {
    code.place(label(label));
  }

  @Override
  public void visitTryCatchBlock(
      org.objectweb.asm.Label start,
      org.objectweb.asm.Label end,
      org.objectweb.asm.Label handler,
      @Nullable String type) {
    code.handler(label(start), label(end), label(handler), type);
  }

  private Label label(org.objectweb.asm.Label label) {
    return labels.computeIfAbsent(label, unused -> new Label());
  }

  private int slot(int variable) {
    return slots.computeIfAbsent(variable, unused -> slots.size());
  }

  private void wideIf(boolean wide) {
    if (wide) {
      code.wide();
    }
  }

  private static boolean isWide(String descriptor) {
    return descriptor.equals("J") || descriptor.equals("D");
  }
}
