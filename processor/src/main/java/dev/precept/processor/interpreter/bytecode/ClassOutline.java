package dev.precept.processor.interpreter.bytecode;

import dev.precept.processor.interpreter.code.MethodDef;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.AnnotationVisitor;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * What a class file says of its source, which the interpreter has no use for. Methods are given by
 * name and descriptor.
 *
 * @param annotations the internal names of the class's own, whatever their retention
 * @param enclosingMethod the name of the method around a local class
 * @param firstLines the lowest line of each method that has line numbers
 * @param parameterNames by method, with no receiver, where the file has them
 */
public record ClassOutline(
    @Nullable String sourceFile,
    Set<String> annotations,
    @Nullable String enclosingMethod,
    Map<String, Integer> firstLines,
    Map<String, List<String>> parameterNames,
    List<LambdaSite> lambdas) {
  /**
   * Where a lambda or method reference is made.
   *
   * @param implemented the name of the functional method
   * @param target the method that it runs
   */
  public record LambdaSite(String creator, int line, String implemented, String target) {}

  /** A class's name and those of its direct supertypes. */
  public record Header(String name, List<String> supertypes) {}

  /**
   * Reads the declarations.
   *
   * @throws UnreadableClassException if the file is damaged or too new
   */
  public static Header headerOf(byte[] file) {
    ClassReader reader = read(file, new ClassVisitor(Opcodes.ASM9) {}, ClassReader.SKIP_CODE);
    return new Header(
        reader.getClassName(),
        Stream.concat(Stream.ofNullable(reader.getSuperName()), Stream.of(reader.getInterfaces()))
            .toList());
  }

  /**
   * Reads the whole file.
   *
   * @throws UnreadableClassException as {@link #headerOf} does
   */
  public static ClassOutline of(byte[] file) {
    Reader outline = new Reader();
    read(file, outline, ClassReader.SKIP_FRAMES);
    return new ClassOutline(
        outline.sourceFile,
        outline.annotations,
        outline.enclosingMethod,
        outline.firstLines,
        outline.parameterNames,
        outline.lambdas);
  }

  /** Zero if it is not known. */
  public int lineOf(MethodDef method) {
    return firstLines.getOrDefault(method.name() + method.descriptor(), 0);
  }

  private static ClassReader read(byte[] file, ClassVisitor visitor, int options) {
    if (file.length < 10 || ByteBuffer.wrap(file).getInt() != 0xCAFEBABE) {
      throw new UnreadableClassException("it is not a class file", null);
    }
    try {
      ClassReader reader = new ClassReader(file);
      reader.accept(visitor, options);
      Objects.requireNonNull(reader.getClassName());
      return reader;
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError unreadable) {
      // A damaged length can ask for a huge array, and a damaged index can lead in a circle.
      int release = ByteBuffer.wrap(file).getChar(6) - 44;
      throw new UnreadableClassException(
          String.valueOf(unreadable.getMessage()).startsWith("Unsupported class file")
              ? "it was compiled for Java " + release + ", which is too new for this Precept"
              : "it is damaged",
          unreadable);
    }
  }

  private static final class Reader extends ClassVisitor {
    final Set<String> annotations = new HashSet<>();
    final Map<String, Integer> firstLines = new HashMap<>();
    final Map<String, List<String>> parameterNames = new HashMap<>();
    final List<LambdaSite> lambdas = new ArrayList<>();
    @Nullable String sourceFile;
    @Nullable String enclosingMethod;

    Reader() {
      super(Opcodes.ASM9);
    }

    @Override
    public void visitSource(@Nullable String source, @Nullable String debug) {
      sourceFile = source;
    }

    @Override
    public void visitOuterClass(String owner, @Nullable String name, @Nullable String descriptor) {
      enclosingMethod = name;
    }

    @Override
    public @Nullable AnnotationVisitor visitAnnotation(String descriptor, boolean visible) {
      annotations.add(Type.getType(descriptor).getInternalName());
      return null;
    }

    @Override
    public MethodVisitor visitMethod(
        int access,
        String name,
        String descriptor,
        @Nullable String signature,
        String @Nullable [] exceptions) {
      String method = name + descriptor;
      return new MethodVisitor(Opcodes.ASM9) {
        private final SortedMap<Integer, String> variables = new TreeMap<>();
        private int line;

        @Override
        public void visitLineNumber(int number, Label start) {
          line = number;
          firstLines.merge(method, number, Math::min);
        }

        @Override
        public void visitInvokeDynamicInsn(
            String implemented, String type, Handle bootstrap, Object... arguments) {
          if (bootstrap.getOwner().equals("java/lang/invoke/LambdaMetafactory")
              && arguments[1] instanceof Handle target) {
            lambdas.add(
                new LambdaSite(method, line, implemented, target.getName() + target.getDesc()));
          }
        }

        @Override
        public void visitLocalVariable(
            String variable,
            String type,
            @Nullable String generic,
            Label start,
            Label end,
            int slot) {
          if (!variable.equals("this")) {
            variables.putIfAbsent(slot, variable);
          }
        }

        @Override
        public void visitEnd() {
          parameterNames.put(method, List.copyOf(variables.values()));
        }
      };
    }
  }
}
