package dev.precept.processor.ordering;

import static com.google.common.truth.Truth.assertThat;

import dev.precept.processor.testing.Program;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamClass;
import java.util.HexFormat;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SerializedOrderTest {
  // Users have these bytes on disk: the name "p.BoxOrdering", UID 1 and no fields. Never edit them.
  private static final byte[] STORED =
      HexFormat.of()
          .parseHex("aced00057372000d702e426f784f72646572696e6700000000000000010200007870");

  @ParameterizedTest
  @ValueSource(
      strings = {
        "@TotallyOrdered public record Box(int size) {}",
        "@WeaklyOrdered(\"label desc\") public class Box { String label; }",
        "@TotallyOrdered public record Box<T extends Comparable<T>>(List<T> items) {}"
      })
  void theSerializedFormIsTheSameWhateverTheKeys(String declaration) throws Exception {
    ClassLoader loader = Program.assertFindings("package p; " + declaration).newLoader();
    var field = loader.loadClass("p.BoxOrdering").getDeclaredField("INSTANCE");
    field.setAccessible(true);
    Object instance = field.get(null);

    ByteArrayOutputStream written = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(written)) {
      out.writeObject(instance);
    }
    assertThat(written.toByteArray()).isEqualTo(STORED);
    assertThat(readStored(loader)).isSameInstanceAs(instance);
  }

  private static Object readStored(ClassLoader loader) throws IOException, ClassNotFoundException {
    try (ObjectInputStream in =
        new ObjectInputStream(new ByteArrayInputStream(STORED)) {
          @Override
          protected Class<?> resolveClass(ObjectStreamClass type) throws ClassNotFoundException {
            return loader.loadClass(type.getName());
          }
        }) {
      return in.readObject();
    }
  }
}
