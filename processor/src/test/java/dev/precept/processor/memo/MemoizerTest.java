package dev.precept.processor.memo;

import static com.google.common.truth.Truth.assertThat;

import dev.precept.processor.testing.Compiled;
import dev.precept.processor.testing.Program;
import java.io.IOException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MemoizerTest {
  private static final String CAFFEINE =
      ", max -> com.github.benmanes.caffeine.cache.Caffeine.newBuilder().maximumSize(max).build().asMap()";

  private static Compiled compile(String... sources) {
    return Program.of(sources).withLint().withOptions("-Xlint:-auxiliaryclass").assertFindings();
  }

  /** Runs the statements beside the types. They may note the delegate's calls in {@code calls}. */
  private static Object callsOf(String types, String statements) {
    return compile(types, main(statements)).call("Main", "run");
  }

  private static String main(String statements) {
    return """
        class Main {
          static final List<Object> calls = new ArrayList<>();
          static <T> T note(T call) { calls.add(call); return call; }
          static String run() throws Exception { %s return calls.toString(); }
        }
        """
        .formatted(statements);
  }

  @Test
  void readsAsIfWrittenByHand() throws IOException {
    compile(
            """
            package crm;
            import org.jspecify.annotations.Nullable;
            public interface Quotes<@EqualityComparable K> {
              @Memoized @Nullable String find(K key) throws java.io.IOException;
              @Memoized(maximumSize = 50) double price(K item, int count, @Fingerprint byte[] terms);
              @Memoized default long steps(int n) { return n < 2 ? 1 : steps(n - 1) + steps(n - 2); }
              <T> void export(Function<? super String, T> format, String... columns);
            }
            """)
        .assertMatchesGolden("crm.QuotesMemoizer");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", CAFFEINE})
  void keepsNullsButNoException(String factory) {
    assertThat(
            callsOf(
                "interface Files { @Memoized String read(String name) throws java.io.IOException; }",
                """
                java.io.IOException failure = new java.io.IOException();
                Files files = new FilesMemoizer(name -> {
                  if ("bad".equals(note(name))) throw failure;
                  return null;
                }%s);
                for (int i = 0; i < 2; i++) {
                  assert files.read("a") == null && files.read(null) == null;
                  try { files.read("bad"); assert false; } catch (java.io.IOException e) { assert e == failure; }
                }
                """
                    .formatted(factory)))
        .isEqualTo("[a, null, bad, bad]");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", CAFFEINE})
  void methodCallsItselfThroughTheMemoizer(String factory) {
    assertThat(
            callsOf(
                """
                interface Fib {
                  @Memoized default long of(int n) { return Main.note(n) < 2 ? n : of(n - 1) + of(n - 2); }
                }
                interface Steps { @Memoized long of(int n); }
                class Stairs implements Steps {
                  final Steps self = new StepsMemoizer(this%s);
                  public long of(int n) { return Main.note(n) < 2 ? n : self.of(n - 1) + self.of(n - 2); }
                }
                """
                        .formatted(factory)
                    + "class Both { static long run() { return new Stairs().self.of(4) + new FibMemoizer(new Fib() {}%s).of(4); } }"
                        .formatted(factory),
                "assert Both.run() == 6;"))
        .isEqualTo("[4, 3, 2, 1, 0, 4, 3, 2, 1, 0]");
  }

  @Test
  void defaultMethodGoesThroughTheCachesUnlessTheDelegateOverridesIt() {
    assertThat(
            callsOf(
                """
                interface Source<T> {
                  @Memoized int size(String name);
                  default void twice(String name) { size(name); size(name); }
                  @Memoized default Object label(long id) { return "default"; }
                  default String show(T value) { return "default"; }
                }
                """,
                """
                Source<String> source = new SourceMemoizer<>(new Source<String>() {
                  public int size(String name) { return note(name).length(); }
                  public String label(long id) { return note("label"); }
                  public String show(String value) { return note("show"); }
                });
                source.twice("a");
                for (int i = 0; i < 2; i++) { source.label(1); source.show(""); }
                """))
        .isEqualTo("[a, label, show, show]");
  }

  @Test
  void keysAreTheArgumentsAsEqualsSeesThem() {
    assertThat(
            callsOf(
                """
                interface Keys {
                  @Memoized char f();
                  @Memoized double f(double key);
                  @Memoized boolean f(String hit, String delegate, int fResults);
                }
                """,
                """
                Keys keys = new KeysMemoizer(new Keys() {
                  public char f() { return note('c'); }
                  public double f(double x) { return note(x); }
                  public boolean f(String a, String b, int c) { return note(a + b + c).isEmpty(); }
                });
                for (int i = 0; i < 2; i++) {
                  assert keys.f() == 'c';
                  keys.f(0.0); keys.f(-0.0); keys.f(Double.NaN);
                  keys.f("a", null, 1); keys.f(null, "a", 1); keys.f("a", null, 2);
                }
                """))
        .isEqualTo("[c, 0.0, -0.0, NaN, anull1, nulla1, anull2]");
  }

  @Test
  void fingerprintFollowsTheContentsAndIsAllThatIsKept() {
    assertThat(
            callsOf(
                "interface Sums { @Memoized int of(@Fingerprint int... values); }",
                """
                var map = new java.util.concurrent.ConcurrentHashMap<Object, Object>();
                Sums sums = new SumsMemoizer(values -> note(Arrays.stream(values).sum()), max -> map);
                int[] values = {1, 2};
                sums.of(values); sums.of(1, 2); values[0] = 5; sums.of(values);
                map.keySet().forEach(key -> note(key.getClass().getSimpleName()));
                """))
        .isEqualTo("[3, 7, Digest, Digest]");
  }

  @Test
  void inheritsBothAnnotationsFromAnotherJar(@TempDir Path folder) throws Exception {
    Path library =
        compile(
                """
                package lib;
                public interface Base<@EqualityComparable K, V> {
                  @Memoized(maximumSize = 7) V get(K key);
                  @Memoized V hash(@Fingerprint byte[] data);
                }
                """)
            .saveClasses(folder);
    Compiled compiled =
        Program.of(
                """
                interface Names extends lib.Base<Long, String> {
                  @Override @Memoized(maximumSize = 3) String hash(byte[] data);
                }
                """,
                main(
                    """
                    Names names = new NamesMemoizer(new Names() {
                      public String get(Long key) { return note("get"); }
                      public String hash(byte[] data) { return note("hash"); }
                    }, max -> { note(max); return new java.util.concurrent.ConcurrentHashMap<>(); });
                    for (int i = 0; i < 2; i++) { names.get(1L); names.hash(new byte[2]); }
                    """))
            .withLibrary(library)
            .withLint()
            .assertFindings();
    URL[] both = {compiled.saveClasses(library).toUri().toURL()};
    try (URLClassLoader loader = new URLClassLoader(both, getClass().getClassLoader())) {
      Method run = loader.loadClass("Main").getDeclaredMethod("run");
      run.setAccessible(true);
      assertThat(run.invoke(null)).isEqualTo("[7, 3, get, hash]");
    }
  }

  @Test
  void awkwardInterfacesCompileWithoutAWarning() {
    compile(
        """
        package p;
        class Outer<U> {
          interface Inner<T extends Comparable<T>> extends Comparator<T>, java.io.Serializable {
            class Memo {}
            class Digest {}
            class Object {}
            @Memoized <@EqualityComparable K, X extends Exception> List<T> all(K k, List<K> ks) throws X;
            @Memoized <V> V any(@Fingerprint String caches);
            @Memoized int[] none();
            @Memoized @Deprecated short old(byte b);
            @Memoized @Override String toString();
            @Memoized InnerTwin twin();
            static void helper() {}
          }
          interface InnerTwin extends List<String>, AutoCloseable { @Memoized int size(); void close(); }
        }
        """,
        "package p; interface Memo { @Memoized MemoMemoizer next(float f); }",
        """
        interface Twice extends A, B { @Memoized int g(); }
        interface A { Object f() throws java.io.IOException; }
        interface B { String f() throws InterruptedException; }
        """);
  }
}
