package depot;

import dev.precept.memo.Digest;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Given "write" and a folder, stores values there. Given "read", prints what they are. */
public final class Stored {
  public static void main(String[] arguments) throws Exception {
    Path folder = Path.of(arguments[1]);
    if (arguments[0].equals("write")) {
      write(folder);
    } else {
      readOrders(folder);
      readOptionals(folder);
      readFingerprints(folder);
    }
  }

  private static void write(Path folder) throws IOException {
    TreeSet<Crate> crates = new TreeSet<>(CrateOrdering.INSTANCE);
    try (var out = new ObjectOutputStream(Files.newOutputStream(folder.resolve("orders.ser")))) {
      out.writeObject(CrateByLabel.INSTANCE);
      out.writeObject(SpanOrdering.<String>instance());
      out.writeObject(Measures_BayOrdering.INSTANCE);
      out.writeObject(CrateOrdering.INSTANCE.reversed());
      out.writeObject(crates);
      out.writeObject(ParcelSorts.parse("weight,desc,label"));
    }
    try (var out = new DataOutputStream(Files.newOutputStream(folder.resolve("optionals.bin")))) {
      out.write(new byte[] {GradeSlots.ABSENT, GradeSlots.pack(new Grade(0)), GradeSlots.pack(new Grade(10))});
      out.writeByte(Measures_YearSlots.ABSENT);
      out.writeByte(Measures_YearSlots.pack(new Measures.Year(1000)));
      out.writeByte(Measures_YearSlots.pack(new Measures.Year(1200)));
      out.writeShort(Measures_ShadeSlots.ABSENT);
      out.writeShort(Measures_ShadeSlots.pack(new Measures.Shade((short) 0)));
      out.writeShort(Measures_ShadeSlots.pack(new Measures.Shade((short) 255)));
      out.writeInt(Measures_LetterSlots.ABSENT);
      out.writeInt(Measures_LetterSlots.pack(new Measures.Letter('a')));
      out.writeInt(Measures_LetterSlots.pack(new Measures.Letter((char) 65535)));
      out.writeLong(Measures_OffsetSlots.ABSENT);
      out.writeLong(Measures_OffsetSlots.pack(new Measures.Offset(Integer.MIN_VALUE)));
      out.writeLong(Measures_OffsetSlots.pack(new Measures.Offset(Integer.MAX_VALUE)));
    }
    Files.write(folder.resolve("fingerprints.txt"), fingerprints());
  }

  @SuppressWarnings("unchecked")
  private static void readOrders(Path folder) throws IOException, ClassNotFoundException {
    try (var in = new ObjectInputStream(Files.newInputStream(folder.resolve("orders.ser")))) {
      for (Object order : List.of(CrateByLabel.INSTANCE, SpanOrdering.<String>instance(), Measures_BayOrdering.INSTANCE)) {
        System.out.println("the same order: " + (in.readObject() == order));
      }
      List<Crate> crates = List.of(new Crate("a", 1), new Crate("b", 3), new Crate("c", 2));
      System.out.println(crates.stream().sorted((Comparator<Crate>) in.readObject()).toList());
      Set<Crate> sorted = (Set<Crate>) in.readObject();
      sorted.addAll(crates);
      System.out.println(sorted);
      System.out.println(in.readObject());
    }
  }

  private static void readOptionals(Path folder) throws IOException {
    try (var in = new DataInputStream(Files.newInputStream(folder.resolve("optionals.bin")))) {
      thrice(() -> GradeSlots.unpack(in.readByte()));
      thrice(() -> Measures_YearSlots.unpack(in.readByte()));
      thrice(() -> Measures_ShadeSlots.unpack(in.readShort()));
      thrice(() -> Measures_LetterSlots.unpack(in.readInt()).map(letter -> (int) letter.value()));
      thrice(() -> Measures_OffsetSlots.unpack(in.readLong()));
    }
  }

  private interface Reader {
    Object next() throws IOException;
  }

  private static void thrice(Reader reader) throws IOException {
    System.out.println(List.of(reader.next(), reader.next(), reader.next()));
  }

  private static void readFingerprints(Path folder) throws IOException {
    List<String> now = fingerprints();
    for (String stored : Files.readAllLines(folder.resolve("fingerprints.txt"))) {
      System.out.println(stored + " is sample " + now.indexOf(stored));
    }
  }

  private static List<String> fingerprints() {
    return Stream.of(
            Digest.of("abc"),
            Digest.of(""),
            Digest.of((String) null),
            Digest.of("\u00e9\ud800".repeat(1500)),
            Digest.of(new boolean[] {true, false}),
            Digest.of(new byte[] {1, -2}),
            Digest.of(new char[] {'a', 'b'}),
            Digest.of(new short[] {1, -2}),
            Digest.of(new int[] {1, -2}),
            Digest.of((int[]) null),
            Digest.of(new long[] {1, Long.MIN_VALUE}),
            Digest.of(new float[] {-0f, Float.NaN}),
            Digest.of(new double[] {-0d, Double.NaN}))
        .map(Digest::toString)
        .toList();
  }
}
