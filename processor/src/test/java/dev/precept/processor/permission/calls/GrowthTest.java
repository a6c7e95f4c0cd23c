package dev.precept.processor.permission.calls;

import static com.google.common.truth.Truth.assertThat;

import com.palantir.javapoet.TypeName;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Counts the method calls that the permission checks make, as a method grows tenfold. */
public class GrowthTest {
  private static final Path CLASSES = Path.of("target/classes");

  @TempDir static Path folder;
  private static CountingLoader plugin;
  private static long steps;

  /** Called at the start of each method of the checks. */
  public static void step() {
    steps++;
  }

  @BeforeAll
  static void load() throws IOException {
    plugin = new CountingLoader();
  }

  @AfterAll
  static void close() throws IOException {
    plugin.close();
  }

  @ParameterizedTest(name = "{0} {1} {2}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          switch (n) { | case #: CHECK use#(); break; | default: return; }
          switch (n) { | case #: CHECK while (x) use#(); | }
          n = switch (n) { | case # -> { CHECK use#(); yield 1; } | default -> 0; };
          {  | if (n == #) { CHECK use#(); } else | return; }
          try { | CHECK use#(); | } catch (IllegalStateException e) {} finally { n++; }
          { | try { CHECK use#(); } catch (IllegalStateException e) { CHECK } | }
          do { | CHECK if (x) break; use#(); | } while (x);
          { | boolean may# = Access.has("r#") && Access.has("w#"); if (may#) use#(); | }
          { | Protected p# = p; Access.require("page", p#); if (x) edit(p#); | }
          { Protected q; switch (n) { | case #: q = p; break; | default: } }
          { | CHECK Runnable r# = () -> use#(); r#.run(); helper(); | }
          """)
  void tenTimesTheCodeTakesAboutTenTimesTheWork(String start, String each, String end)
      throws IOException {
    long small = work(start, each, end, 20);
    assertThat(small).isGreaterThan(0);
    // The stores are trees, which adds a logarithmic factor. Quadratic growth would be near 100.
    assertThat(work(start, each, end, 200)).isLessThan(14 * small);
  }

  private static long work(String start, String each, String end, int size) throws IOException {
    String source =
        """
        import dev.precept.*;
        import dev.precept.access.*;
        class Desk {
          @RequiresPermission("page") void edit(@On Protected page) {}
          private void helper() {}
          %s
          void handle(int n, boolean x, Protected p) {
            %s %s %s
            edit(p);
          }
        }
        """
            .formatted(
                repeat("@RequiresPermission({\"r#\", \"w#\"}) void use#() {}", size),
                start,
                repeat(
                    each.replace("CHECK", "Access.require(\"r#\"); Access.require(\"w#\");"), size),
                end);
    Path file = Files.writeString(folder.resolve("Desk.java"), source);
    steps = 0;
    var errors = SoundnessTest.compile(file, plugin);
    assertThat(errors).hasSize(1);
    assertThat(errors.get(0).getMessage(Locale.ROOT)).contains("requires \"page\" on p,");
    return steps;
  }

  private static String repeat(String code, int times) {
    return IntStream.range(0, times)
        .mapToObj(i -> code.replace("#", String.valueOf(i)))
        .collect(Collectors.joining("\n"));
  }

  private static final class CountingLoader extends URLClassLoader {
    CountingLoader() throws IOException {
      super(
          new URL[] {
            CLASSES.toUri().toURL(),
            TypeName.class.getProtectionDomain().getCodeSource().getLocation()
          },
          ClassLoader.getPlatformClassLoader());
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
      if (name.equals(GrowthTest.class.getName())) {
        return GrowthTest.class;
      }
      if (!name.startsWith("dev.precept.processor.permission.")) {
        return super.findClass(name);
      }
      try {
        byte[] code =
            counting(Files.readAllBytes(CLASSES.resolve(name.replace('.', '/') + ".class")));
        return defineClass(name, code, 0, code.length);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }

    private static byte[] counting(byte[] original) {
      ClassWriter writer = new ClassWriter(0);
      ClassVisitor counter =
          new ClassVisitor(Opcodes.ASM9, writer) {
            @Override
            public MethodVisitor visitMethod(
                int access, String name, String descriptor, String signature, String[] thrown) {
              return new MethodVisitor(
                  Opcodes.ASM9, super.visitMethod(access, name, descriptor, signature, thrown)) {
                @Override
                public void visitCode() {
                  super.visitCode();
                  String owner = Type.getInternalName(GrowthTest.class);
                  visitMethodInsn(Opcodes.INVOKESTATIC, owner, "step", "()V", false);
                }
              };
            }
          };
      new ClassReader(original).accept(counter, 0);
      return writer.toByteArray();
    }
  }
}
