package dev.precept.processor.interpreter.bytecode;

import dev.precept.processor.interpreter.code.ClassDef;
import dev.precept.processor.interpreter.code.MethodDef;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.FieldVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Reads a class file's declarations. Each method's code is read when it is first needed. */
final class ClassFileReader extends ClassVisitor {
  private final ClassReader reader;
  private final List<String> members = new ArrayList<>();
  private final List<String> permitted = new ArrayList<>();
  private int access;
  private @Nullable String signature;
  private @Nullable String outer;
  private @Nullable String simpleName;
  private boolean isLocal;
  private @Nullable ClassDef definition;

  private ClassFileReader(ClassReader reader) {
    super(Opcodes.ASM9);
    this.reader = reader;
  }

  static ClassDef read(ClassReader reader) {
    ClassFileReader visitor = new ClassFileReader(reader);
    reader.accept(visitor, ClassReader.SKIP_CODE | ClassReader.SKIP_DEBUG);
    return visitor.definition();
  }

  @Override
  public void visit(
      int version,
      int access,
      String name,
      @Nullable String signature,
      @Nullable String superName,
      String[] interfaces) {
    this.access = access;
    this.signature = signature;
  }

  @Override
  public void visitOuterClass(String owner, @Nullable String name, @Nullable String descriptor) {
    outer = owner;
  }

  @Override
  public void visitPermittedSubclass(String subclass) {
    permitted.add(subclass);
  }

  @Override
  public void visitInnerClass(
      String name, @Nullable String outerName, @Nullable String innerName, int access) {
    if (name.equals(reader.getClassName())) {
      this.access = access;
      isLocal = outerName == null;
      outer = isLocal ? outer : outerName;
      simpleName = Objects.requireNonNullElse(innerName, "");
    } else if (reader.getClassName().equals(outerName)) {
      members.add(name);
    }
  }

  @Override
  public @Nullable FieldVisitor visitField(
      int access,
      String name,
      String descriptor,
      @Nullable String signature,
      @Nullable Object value) {
    definition()
        .addField(access, name, descriptor, signature, Modifier.isStatic(access) ? value : null);
    return null;
  }

  @Override
  public @Nullable MethodVisitor visitMethod(
      int access,
      String name,
      String descriptor,
      @Nullable String signature,
      String @Nullable [] exceptions) {
    ClassDef owner = definition();
    ClassReader file = reader;
    owner.addMethod(
        new MethodDef(
            owner,
            access,
            name,
            descriptor,
            signature,
            () -> CodeReader.read(file, owner, name, descriptor)));
    return null;
  }

  /** ASM visits the members last, so all else is known by then. */
  private ClassDef definition() {
    if (definition == null) {
      definition =
          new ClassDef(
              reader.getClassName(),
              access,
              reader.getSuperName(),
              List.of(reader.getInterfaces()),
              signature);
      Collections.sort(members);
      definition.setNesting(
          new ClassDef.Nesting(
              outer,
              Objects.requireNonNullElse(simpleName, definition.nesting().simpleName()),
              isLocal,
              members));
      permitted.forEach(definition::permit);
    }
    return definition;
  }
}
