package dev.precept.spring;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;
import org.springframework.asm.AnnotationVisitor;
import org.springframework.asm.ClassReader;
import org.springframework.asm.ClassVisitor;
import org.springframework.asm.Handle;
import org.springframework.asm.MethodVisitor;
import org.springframework.asm.Opcodes;
import org.springframework.asm.SpringAsmInfo;
import org.springframework.asm.Type;
import org.springframework.core.io.ClassPathResource;
import org.springframework.core.io.Resource;
import org.springframework.util.ClassUtils;

/** What a class's file shows and reflection does not. */
final class ClassFile {
  /** A call or method reference. Methods are given by name and descriptor. */
  record Call(String caller, String owner, String callee) {}

  private static final int API = SpringAsmInfo.ASM_VERSION;

  private final Class<?> type;
  private final byte[] bytes;

  private ClassFile(Class<?> type, byte[] bytes) {
    this.type = type;
    this.bytes = bytes;
  }

  /** Empty for a class that was generated at run time. */
  static Optional<ClassFile> of(Class<?> type) {
    return read(type, type.getName().replace('.', '/') + ".class")
        .map(bytes -> new ClassFile(type, bytes));
  }

  /** Empty if the compiler's plugin has left its record of this very file. */
  Optional<String> whyUnchecked() {
    Optional<byte[]> marker = read(type, "META-INF/precept/checked/" + type.getName());
    if (marker.isEmpty()) {
      return Optional.of("it was compiled without Precept");
    }
    CRC32 checksum = new CRC32();
    checksum.update(bytes);
    String expected = "crc32=" + Long.toHexString(checksum.getValue());
    return new String(marker.get(), UTF_8).lines().anyMatch(expected::equals)
        ? Optional.empty()
        : Optional.of("it was rewritten or compiled without Precept since Precept checked it");
  }

  /** The annotations with class retention, on the class and on its methods. */
  Stream<Class<?>> invisibleAnnotations() {
    Set<String> names = new LinkedHashSet<>();
    BiFunction<String, Boolean, @Nullable AnnotationVisitor> note =
        (descriptor, visible) -> {
          if (!visible) {
            names.add(Type.getType(descriptor).getClassName());
          }
          return null;
        };
    accept(
        new ClassVisitor(API) {
          @Override
          public @Nullable AnnotationVisitor visitAnnotation(String descriptor, boolean visible) {
            return note.apply(descriptor, visible);
          }

          @Override
          public MethodVisitor visitMethod(
              int access, String name, String descriptor, String signature, String[] thrown) {
            return new MethodVisitor(API) {
              @Override
              public @Nullable AnnotationVisitor visitAnnotation(
                  String annotation, boolean visible) {
                return note.apply(annotation, visible);
              }
            };
          }
        });
    ClassLoader loader = type.getClassLoader();
    return names.stream()
        .filter(name -> ClassUtils.isPresent(name, loader))
        .map(name -> ClassUtils.resolveClassName(name, loader));
  }

  /** The calls that are dispatched on their receiver, apart from those of bridge methods. */
  List<Call> virtualCalls() {
    List<Call> calls = new ArrayList<>();
    accept(
        new ClassVisitor(API) {
          @Override
          public @Nullable MethodVisitor visitMethod(
              int access, String name, String descriptor, String signature, String[] thrown) {
            return (access & Opcodes.ACC_BRIDGE) != 0
                ? null
                : new CallCollector(name + descriptor, calls);
          }
        });
    return calls;
  }

  private void accept(ClassVisitor visitor) {
    new ClassReader(bytes).accept(visitor, ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES);
  }

  private static Optional<byte[]> read(Class<?> neighbour, String path) {
    Resource resource = new ClassPathResource(path, neighbour.getClassLoader());
    try {
      return resource.exists() ? Optional.of(resource.getContentAsByteArray()) : Optional.empty();
    } catch (IOException unreadable) {
      throw new UncheckedIOException("cannot read " + path, unreadable);
    }
  }

  private static final class CallCollector extends MethodVisitor {
    private final String caller;
    private final List<Call> calls;

    CallCollector(String caller, List<Call> calls) {
      super(API);
      this.caller = caller;
      this.calls = calls;
    }

    @Override
    public void visitMethodInsn(
        int opcode, String owner, String name, String descriptor, boolean isInterface) {
      if (opcode == Opcodes.INVOKEVIRTUAL || opcode == Opcodes.INVOKEINTERFACE) {
        calls.add(new Call(caller, owner, name + descriptor));
      }
    }

    @Override
    public void visitInvokeDynamicInsn(
        String name, String descriptor, Handle bootstrap, Object... arguments) {
      for (Object argument : arguments) {
        if (argument instanceof Handle target) {
          calls.add(new Call(caller, target.getOwner(), target.getName() + target.getDesc()));
        }
      }
    }
  }
}
