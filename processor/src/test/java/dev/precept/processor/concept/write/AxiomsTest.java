package dev.precept.processor.concept.write;

import static dev.precept.processor.concept.write.OpsTest.run;

import org.junit.jupiter.api.Test;

/** Runs generated laws. The faults are behind a system property, which the compiler cannot read. */
class AxiomsTest {
  @Test
  void anAssociatedTypeGetsValuesOfTheTypeThatEachSampleHas() {
    run(
        """
        @Concept interface Codec<V> {
          String encode(V value);
          V decode(String text);
          @Axiom static <V, @Requires(value = Codec.class, with = "V") C> boolean roundTrip(C codec, V value) {
            V back = Main_CodecOps.decode(codec, Main_CodecOps.encode(codec, value));
            return back.equals(value);
          }
        }
        record Longs() {
          public String encode(long value) { return "" + value; }
          public long decode(String text) { return Long.parseLong(text); }
        }
        abstract static class Base<E> {
          public String encode(E value) { return value.toString(); }
          public abstract E decode(String text);
        }
        static class Days extends Base<java.time.LocalDate> {
          public java.time.LocalDate decode(String text) { return java.time.LocalDate.parse(text); }
        }
        record Lines(String end) {
          public String encode(String value) { return value; }
          public String decode(String text) { return text.replace(System.getProperty("unset", end), ""); }
        }
        static class Urls extends Base<java.net.URI> {
          public java.net.URI decode(String text) { return java.net.URI.create(text); }
        }
        @SuppressWarnings("precept:concept")
        static int check(dev.precept.law.Samples.Source others, Object... codecs) {
          dev.precept.law.Laws.check(Main_CodecOps.laws(), List.of(codecs), others);
          return 0;
        }
        """,
        """
        var none = dev.precept.law.Samples.with(byte.class, (byte) 0);
        check(none, new Longs(), new Days());
        assert failure(() -> check(none, new Longs(), new Lines("\\n"))).getMessage().endsWith("b = \\"\\\\n\\"");
        assert failure(() -> check(none, new Urls())).getMessage().contains("Samples.with");
        check(none.with(java.net.URI.class, java.net.URI.create("a:b")), new Urls());
        """);
  }

  @Test
  void otherParametersGetValuesOfTheirOwnTypes() {
    run(
        """
        static final Set<String> SEEN = new HashSet<>();
        @Concept interface Scalable<@Self T> {
          T times(int factor);
          @Axiom static <@Requires(Scalable.class) T> boolean composes(T a, int j, int k) {
            dev.precept.law.Laws.assume(j != 0);
            SEEN.add("j=" + j);
            return Main_ScalableOps.times(Main_ScalableOps.times(a, j), k).equals(Main_ScalableOps.times(a, j * k));
          }
          @Axiom static <@Requires(Scalable.class) T, U extends Comparable<U>> boolean shapes(
              List<T> list, Class<T> type, T[] array, U free) {
            SEEN.add(type.getSimpleName() + list + free.getClass().getSimpleName());
            return Arrays.stream(array).allMatch(type::isInstance);
          }
        }
        record Steps(int n) { public Steps times(int factor) { return new Steps(n * factor); } }
        record Drifts(int n) { public Drifts times(int factor) { return new Drifts(n * factor + Integer.getInteger("unset", 1)); } }
        """,
        """
        dev.precept.law.Laws.check(Main_ScalableOps.laws(), List.of(new Steps(3)));
        assert SEEN.contains("j=-1") && !SEEN.contains("j=0") && SEEN.contains("Steps[Steps[n=3]]Integer") : SEEN;
        assert failure(() -> { dev.precept.law.Laws.check(Main_ScalableOps.laws(), List.of(new Drifts(3))); return 0; })
            .getMessage().contains("\\"composes\\" fails");
        """);
  }

  @Test
  void samplesMeetATypeVariablesConstraintOrAreRefused() {
    run(
        """
        @Concept interface Joinable<@Self T> { T join(T other); }
        @Concept interface Whole { int intValue(); }
        record Tally(int n) { public Tally join(Tally other) { return this; } }
        record Joined<@Requires(Joinable.class) T>(T inner) {}
        record Counted<@Requires(anyOf = {Joinable.class, Whole.class}) T>(T inner) {}
        """,
        """
        assert failure(() -> dev.precept.law.Samples.of(Joined.class)).getMessage().contains("type variable T of class Main$Joined");
        assert dev.precept.law.Samples.with(Tally.class, new Tally(7)).of(Joined.class).get(0).inner().equals(new Tally(7));
        assert dev.precept.law.Samples.of(Counted.class).get(0).inner().equals(0);
        """);
  }
}
