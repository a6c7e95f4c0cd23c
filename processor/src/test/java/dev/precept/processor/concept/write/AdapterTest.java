package dev.precept.processor.concept.write;

import static dev.precept.processor.concept.write.OpsTest.run;

import org.junit.jupiter.api.Test;

class AdapterTest {
  @Test
  void ordinaryInterfacesAreAdaptedWithTheirTypeArguments() {
    run(
        """
        @Models({AutoCloseable.class, Iterator.class}) static class Cursor<E> {
          final Deque<E> left = new ArrayDeque<>();
          public boolean hasNext() { return !left.isEmpty(); }
          public E next() { return left.pop(); }
          public void close() { left.clear(); }
        }
        @Adapt(type = ArrayDeque.class, to = Collection.class)
        @Adapt(type = Vector.class, to = List.class)
        @Adapt(type = char[].class, to = CharSequence.class)
        static class Foreign {
          @Customization public static int length(char[] self) { return self.length; }
          @Customization public static char charAt(char[] self, int at) { return self[at]; }
          @Customization public static String subSequence(char[] self, int a, int b) { return new String(self, a, b - a); }
        }
        """,
        """
        Cursor<String> cursor = new Cursor<>();
        cursor.left.addAll(List.of("a", "b"));
        try (var closing = new Main_CursorAsAutoCloseable<>(cursor)) {
          Iterator<String> items = new Main_CursorAsIterator<>(cursor);
          assert closing != null && items.next().equals("a");
        }
        assert !cursor.hasNext();
        List<Integer> list = new VectorAsList<>(new Vector<>(List.of(5, 0)));
        assert list.remove(Integer.valueOf(0)) && list.equals(List.of(5)) && list.toArray(new Integer[0])[0] == 5;
        assert new CharArrayAsCharSequence(new char[] {'a', 'b'}).chars().sum() == 'a' + 'b';
        """);
  }

  @Test
  void adapterAndOpsChooseTheSameOverloadAndSubclassesStillDispatch() {
    run(
        """
        @Concept interface Taker<E> { String take(E item); default String kind() { return "plain"; } }
        @Concept interface Texts { String take(String a, int b); String take(); }
        @Models({Taker.class, Texts.class}) static class Both {
          public String take(Object item) { return "object"; }
          public String take(String item) { return "string"; }
          public String take(Object a, long b) { return "long"; }
          public String take(String a, Integer b) { return "boxed"; }
          public <T extends String> T take() { return null; }
        }
        static class Special extends Both { public String kind() { return "special"; } }
        """,
        """
        assert Main_TakerOps.take(new Both(), "x").equals("object");
        assert new Main_BothAsMain_Taker(new Both()).take("x").equals("object");
        assert Main_TextsOps.take(new Both(), "x", 1).equals("long");
        assert Main_TextsOps.take(new Special(), "x", 1).equals("long");
        assert Main_TakerOps.kind(new Both()).equals("plain") && Main_TakerOps.kind(new Special()).equals("special");
        """);
  }

  @Test
  void opsReachesAModelThroughItsGeneratedRoutes() {
    run(
        """
        @Concept interface Traced { String caller(); }
        @Models(Traced.class) record Spy() {
          public String caller() { return new Throwable().getStackTrace()[1].getClassName(); }
        }
        """,
        """
        assert Main_TracedOps.caller(new Spy()).equals("Main_SpyAsMain_Traced$Routes");
        """);
  }
}
