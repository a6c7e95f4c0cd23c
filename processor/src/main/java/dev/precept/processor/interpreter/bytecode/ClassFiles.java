package dev.precept.processor.interpreter.bytecode;

import dev.precept.processor.interpreter.code.ClassDef;
import dev.precept.processor.interpreter.code.ClassSource;
import dev.precept.processor.interpreter.code.Descriptors;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;

/** Reads classes from their class files. One that is damaged or too new counts as missing. */
public final class ClassFiles implements ClassSource {
  /** Finds the bytes of class files. */
  public interface Finder {
    /** Takes an internal name, and gives null if there is no such class. */
    byte @Nullable [] find(String name) throws IOException;
  }

  private final Finder finder;

  public ClassFiles(Finder finder) {
    this.finder = finder;
  }

  /** The classes of the JDK that is running, whose values the native calls work on. */
  public static ClassFiles ofJdk() {
    return new ClassFiles(ClassFiles::jdkClass);
  }

  @Override
  public @Nullable ClassDef load(String name) {
    try {
      byte[] bytes = finder.find(name);
      ClassDef found = bytes == null ? null : ClassFileReader.read(new ClassReader(bytes));
      // A file system that ignores case may offer another class's file.
      return found != null && found.name().equals(name) ? found : null;
    } catch (IOException | RuntimeException unreadable) {
      return null;
    }
  }

  private static byte @Nullable [] jdkClass(String name) throws IOException {
    if (!Descriptors.isJdk(name) && !name.startsWith("javax/")) {
      return null;
    }
    try (InputStream inBase = Object.class.getModule().getResourceAsStream(name + ".class");
        InputStream file =
            inBase != null
                ? inBase
                : ClassLoader.getPlatformClassLoader().getResourceAsStream(name + ".class")) {
      if (file == null) {
        return null;
      }
      byte[] bytes = file.readAllBytes();
      // ASM refuses a version that it does not know, but a newer JDK must not end the search.
      bytes[6] = 0;
      bytes[7] = Opcodes.V17;
      return bytes;
    }
  }
}
