package dev.precept.processor.compact;

import static com.google.common.truth.Truth.assertThat;

import dev.precept.processor.testing.Program;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;

class EncodingTest {
  /** Users have stored these numbers. A change that fails this test loses their data. */
  @Test
  void packedValuesNeverChange() {
    String table =
        """
        int 0 10 -> byte -1 0 10
        int 1 5 -> byte 0 1 5
        int 7 7 -> byte 6 7 7
        int -5 -1 -> byte -6 -5 -1
        int 0 254 -> byte -1 0 -2
        int 0 255 -> short -1 0 255
        int 1000 1200 -> byte -25 -24 -80
        byte -128 126 -> byte 127 -128 126
        byte -128 127 -> short -129 -128 127
        char 0 65534 -> short -1 0 -2
        char 0 65535 -> int -1 0 65535
        short -32768 32767 -> int -32769 -32768 32767
        int -2147483648 2147483646 -> int 2147483647 -2147483648 2147483646
        int -2147483648 2147483647 -> long -2147483649 -2147483648 2147483647
        long 0 4294967294 -> int -1 0 -2
        long 9223372036854775806 9223372036854775807 -> byte -3 -2 -1
        long -9223372036854775808 -9223372036854775807 -> byte -1 0 1
        long -9223372036854775808 9223372036854775806 -> long 9223372036854775807 -9223372036854775808 9223372036854775806
        long -9223372036854775807 9223372036854775807 -> long -9223372036854775808 -9223372036854775807 9223372036854775807
        """;
    Batch batch = new Batch();
    for (String row : table.lines().toList()) {
      // component, min, max -> primitive, ABSENT, packed min, packed max
      String[] cells = row.split(" ", -1);
      batch.add(
          cells[0],
          Long.parseLong(cells[1]),
          Long.parseLong(cells[2]),
          cells[4],
          "assert absent == %sL && pack.applyAsLong(min) == %sL && pack.applyAsLong(max) == %sL : min + \"..\" + max;"
              .formatted(cells[5], cells[6], cells[7]));
    }
    batch.run();
  }

  @Test
  void randomRangesTakeTheNarrowestPrimitiveAndLoseNothing() {
    RandomGenerator random = new Random(7);
    List<IntegralType> types = List.of(IntegralType.values());
    Batch batch = new Batch();
    while (batch.size < 120) {
      IntegralType type = types.get(random.nextInt(types.size()));
      BigInteger span =
          BigInteger.ONE
              .shiftLeft(List.of(3, 7, 8, 8, 12, 16, 32, 50, 63).get(random.nextInt(9)))
              .subtract(BigInteger.valueOf(random.nextInt(4)));
      BigInteger min =
          switch (random.nextInt(4)) {
            case 0 -> BigInteger.valueOf(type.min());
            case 1 -> BigInteger.valueOf(type.max()).subtract(span);
            case 2 -> BigInteger.valueOf(random.nextInt(-300, 300));
            default -> BigInteger.valueOf(random.nextLong(type.min(), type.max()));
          };
      BigInteger max = min.add(span);
      if (min.compareTo(BigInteger.valueOf(type.min())) >= 0
          && max.compareTo(BigInteger.valueOf(type.max())) <= 0) {
        int bits = span.add(BigInteger.ONE).bitLength();
        String storage = bits <= 8 ? "byte" : bits <= 16 ? "short" : bits <= 32 ? "int" : "long";
        batch.add(type.keyword(), min.longValueExact(), max.longValueExact(), storage, "");
      }
    }
    batch.run();
  }

  /** Records that compile together, each held to the documented encoding. */
  private static final class Batch {
    private static final String RECORD =
        """
        @CompactOptional(min = {min}L, max = {max}L)
        record {R}({component} v) {
          @SuppressWarnings("cast")
          static void check() {
            long min = {min}L, max = {max}L;
            var absent = {R}Slots.ABSENT;
            assert ((Object) absent).equals(({storage}) (min - 1)) : "type and value of ABSENT";
            LongUnaryOperator pack = n -> {R}Slots.pack(new {R}(({component}) n));
            {extra}
            {R}Slots slots = new {R}Slots(2);
            Random random = new Random(min);
            for (int i = -300; i < 300; i++) {
              for (long n : new long[] {min + i, max + i, random.nextLong()}) {
                {R} value = new {R}(({component}) n);
                boolean valid = min <= value.v() && value.v() <= max;
                assert Checks.refuses(() -> slots.set(1, value)) != valid : value;
                if (valid) {
                  assert {R}Slots.pack(value) == ({storage}) value.v() : value;
                  assert slots.get(1).equals(Optional.of(value)) && !slots.isPresent(0) : value;
                }
                {storage} packed = ({storage}) n;
                if (packed != absent && !Checks.refuses(() -> {R}Slots.unpack(packed))) {
                  assert {R}Slots.pack({R}Slots.unpack(packed).orElseThrow()) == packed : packed;
                }
              }
            }
          }
        }
        """;
    private static final String CHECKS =
        """
        class Checks {
          static int run() { int checked = 0; {calls} return checked; }
          static boolean refuses(Runnable call) {
            try { call.run(); return false; } catch (IllegalArgumentException e) { return true; }
          }
        }
        """;

    private final StringBuilder calls = new StringBuilder();
    private final List<String> sources = new ArrayList<>();
    private int size;

    void add(String component, long min, long max, String storage, String extra) {
      String name = "R" + size++;
      sources.add(
          RECORD
              .replace("{R}", name)
              .replace("{min}", Long.toString(min))
              .replace("{max}", Long.toString(max))
              .replace("{component}", component)
              .replace("{storage}", storage)
              .replace("{extra}", extra));
      calls.append(name).append(".check(); checked++; ");
    }

    void run() {
      sources.add(CHECKS.replace("{calls}", calls));
      Program program = Program.of(sources.toArray(String[]::new)).withLint();
      assertThat(program.assertFindings().call("Checks", "run")).isEqualTo(size);
    }
  }
}
