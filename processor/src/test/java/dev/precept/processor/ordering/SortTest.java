package dev.precept.processor.ordering;

import dev.precept.processor.testing.Program;
import org.junit.jupiter.api.Test;

/** A generated order's {@code sort} against {@code List.sort}, on seeded inputs. */
class SortTest {
  @Test
  void sortAlwaysGivesTheResultOfListSort() {
    Program.of(
            """
            import dev.precept.order.*;
            import java.math.*;
            import java.time.*;
            @Sortable(tieBreak = "flag", keys = "number, boxed nulls first, real, single nulls last, letter, day nulls last,"
                + "text nulls last, folded ignore case nulls first, digits natural, instant nulls last, span, date, time, local,"
                + "zoned, offset, old, amount nulls first, big, id, maybe empty last, count, inner.length empty first, list")
            @WeaklyOrdered("text desc nulls first, day nulls first, number desc")
            record Row(boolean flag, long number, Long boxed, double real, Float single, char letter, DayOfWeek day,
                String text, String folded, String digits, Instant instant, Duration span, LocalDate date, LocalTime time,
                LocalDateTime local, ZonedDateTime zoned, OffsetDateTime offset, Date old, BigDecimal amount, BigInteger big,
                UUID id, Optional<String> maybe, OptionalLong count, Optional<String> inner, List<Integer> list) {}
            class Main {
              static final Random RANDOM = new Random(1);
              static final List<String> ALPHABETS = List.of("ab", "aAbB\\0", "a\\u00ff\\u00b5\\u00fe\\u0178\\u039c", "a1\\uffff\\u0130i", "\\ud801\\udc00\\ud801\\udc28a");
              static String alphabet;
              static String prefix;
              static int spread;

              static long number() {
                long[] edges = {Long.MIN_VALUE, Long.MAX_VALUE, Long.MAX_VALUE - 1, 0};
                return RANDOM.nextInt(8) == 0 ? edges[RANDOM.nextInt(4)] : RANDOM.nextLong() >> spread;
              }
              static double real() {
                double[] edges = {Double.NaN, Double.longBitsToDouble(-1), -0.0, 0.0, Double.NEGATIVE_INFINITY, Double.MIN_VALUE};
                return RANDOM.nextInt(4) == 0 ? edges[RANDOM.nextInt(6)] : number() / 3.0;
              }
              static String text() {
                StringBuilder text = new StringBuilder(RANDOM.nextInt(200) == 0 ? "" : prefix);
                // Whole code points, since compareToIgnoreCase is itself unlawful on half a pair.
                int[] letters = alphabet.codePoints().toArray();
                for (int i = RANDOM.nextInt(spread > 60 ? 3 : 17); i > 0; i--) text.appendCodePoint(letters[RANDOM.nextInt(letters.length)]);
                return text.toString();
              }
              static Instant instant() { return Instant.ofEpochSecond(number() % 20_000_000_000L, RANDOM.nextInt(3)); }
              static <T> T orNull(T value) { return RANDOM.nextInt(10) == 0 ? null : value; }
              static Row row() {
                ZoneOffset zone = ZoneOffset.ofHours(RANDOM.nextInt(3));
                return new Row(RANDOM.nextBoolean(), number(), orNull(number()), real(), orNull((float) real()), (char) number(),
                    orNull(DayOfWeek.of(1 + RANDOM.nextInt(7))), orNull(text()), orNull(text()), text(), orNull(instant()),
                    Duration.ofSeconds(number(), RANDOM.nextInt(2)), LocalDate.ofEpochDay(number() % 1_000_000),
                    LocalTime.ofInstant(instant(), zone), LocalDateTime.ofInstant(instant(), zone), instant().atZone(zone),
                    instant().atOffset(zone), new Date(number()), orNull(BigDecimal.valueOf(number(), RANDOM.nextInt(2))),
                    BigInteger.valueOf(number()), new UUID(number(), number()), Optional.ofNullable(orNull(text())),
                    RANDOM.nextInt(9) == 0 ? OptionalLong.empty() : OptionalLong.of(number()), Optional.ofNullable(orNull(text())),
                    List.of(RANDOM.nextInt(3)));
              }
              static void same(List<Row> input, Ordering<Row> order) {
                List<Row> expected = new ArrayList<>(input);
                expected.sort(order);
                List<Row> list = input.size() < 100 ? new LinkedList<>(input) : new ArrayList<>(input);
                Row[] array = input.toArray(new Row[0]);
                order.sort(list);
                order.sort(array);
                List<Row> sorted = new ArrayList<>(list);
                for (int i = 0; i < array.length; i++) assert sorted.get(i) == expected.get(i) && array[i] == expected.get(i) : order + " at " + i;
              }
              static void check() {
                List<String> keys = new ArrayList<>();
                for (var component : Row.class.getRecordComponents()) keys.add(component.getName().replace("inner", "inner.length"));
                keys.remove("flag");
                for (int round = 0; round < 60; round++) {
                  alphabet = ALPHABETS.get(round % ALPHABETS.size());
                  prefix = alphabet.repeat(RANDOM.nextInt(3) * 4);
                  spread = new int[] {0, 30, 56, 62}[round % 4];
                  List<Row> rows = new ArrayList<>();
                  for (int size = round == 0 ? 40_000 : round < 10 ? round * 11 - 10 : RANDOM.nextInt(900); size > 0; size--) rows.add(row());
                  same(rows, RowOrdering.INSTANCE);
                  for (String key : round == 0 ? List.of("number") : keys) {
                    String second = keys.get((keys.indexOf(key) + 1 + RANDOM.nextInt(keys.size() - 1)) % keys.size());
                    same(rows, RowSorts.parse((RANDOM.nextBoolean() ? "-" : "") + key + (RANDOM.nextBoolean() ? ",-" : ",") + second));
                  }
                  rows.sort(RowOrdering.INSTANCE);
                  same(rows, RowOrdering.INSTANCE);
                  Collections.reverse(rows);
                  same(rows, RowOrdering.INSTANCE);
                }
              }
            }
            """)
        .withOptions("-Xlint:all,-auxiliaryclass,-processing,-path,-classfile")
        .assertFindings()
        .call("Main", "check");
  }

  @Test
  void aKeyThatThrowsLeavesTheListAsItWas() {
    Program.assertFindings(
            """
            @WeaklyOrdered("group, name") record Item(int group, String name) {}
            class Main {
              static void check() {
                for (int size : new int[] {9, 500}) {
                  Random random = new Random(size);
                  List<Item> items = new java.util.concurrent.CopyOnWriteArrayList<>();
                  for (int i = 1; i <= size; i++) items.add(new Item(random.nextInt(2), i == size ? null : "n" + random.nextInt()));
                  List<Item> before = List.copyOf(items);
                  String message = "";
                  try { ItemOrdering.INSTANCE.sort(items); } catch (NullPointerException e) { message = e.getMessage(); }
                  assert message.contains("cannot order Item by name") && items.equals(before);
                  items.remove(size - 1);
                  ItemOrdering.INSTANCE.sort(items);
                  assert items.equals(items.stream().sorted(ItemOrdering.INSTANCE).toList());
                  try { ItemOrdering.INSTANCE.sort(List.copyOf(items)); assert false; } catch (UnsupportedOperationException expected) {}
                }
              }
            }
            """)
        .call("Main", "check");
  }
}
