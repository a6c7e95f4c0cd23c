package dev.precept.processor.permission;

import static com.google.common.truth.Truth.assertThat;

import dev.precept.processor.testing.Compiled;
import dev.precept.processor.testing.Program;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class GuardTest {
  private static final String SIGNED_IN =
      """
      class As {
        static String user(String permissions, Supplier<Object> action) {
          Policy policy = Policy.builder().role("r", permissions.split(" ")).build();
          try {
            Subject ann = new Authorizer(policy).subject("ann").roles("r").signIn();
            return String.valueOf(Access.callAs(ann, action));
          } catch (PermissionDeniedException e) {
            return "denied";
          }
        }
      }
      """;

  private static Compiled compile(String... sources) {
    return Program.of(sources).withLint().assertFindings();
  }

  @Test
  void readsAsIfWrittenByHand() throws IOException {
    compile(
            """
            package crm;
            import org.jspecify.annotations.Nullable;
            @Guarded
            public interface Customers<K extends Comparable<K>> {
              @RequiresPermission("customer:read") @Nullable String find(K id) throws java.io.IOException;
              @RequiresPermission(value = "customer:read", anyOf = {"export", "audit"})
              <T> List<T> export(Function<? super String, T> format, String... columns);
              @Unrestricted default int count() { return 0; }
              @Override String toString();
            }
            """)
        .assertMatchesGolden("crm.CustomersGuard");
  }

  @Test
  void checksBeforeTheDelegateIsTouched() {
    Compiled compiled =
        compile(
            SIGNED_IN,
            """
            @Guarded @RequiresPermission("use")
            final class Till {
              int calls;
              @RequiresPermission(anyOf = {"a", "b"}) int open() { return ++calls; }
              @Unrestricted String name() { return "till"; }

              @Unrestricted static List<String> run() {
                TillGuard till = new TillGuard(new Till());
                return List.of(
                    As.user("use", till::open), As.user("a b", till::open),
                    As.user("use b", till::open), As.user("x", till::name), till.name());
              }
            }
            """);
    assertThat(compiled.call("Till", "run"))
        .isEqualTo(List.of("denied", "denied", "1", "till", "till"));
  }

  @Test
  void isNoSubtypeCopiesNoFrameworkAnnotationAndForwardsNothingOfObject() throws Exception {
    Compiled compiled =
        compile(
            """
            @java.lang.annotation.Retention(java.lang.annotation.RetentionPolicy.RUNTIME)
            @interface Cacheable {}
            """,
            "@Guarded record Price(@Cacheable @RequiresPermission(\"price\") int cents) {}");
    Class<?> guard = compiled.newLoader().loadClass("PriceGuard");
    assertThat(guard.getSuperclass()).isEqualTo(Object.class);
    assertThat(guard.getInterfaces()).isEmpty();
    assertThat(guard.getDeclaredMethods()).hasLength(1);
    assertThat(guard.getDeclaredMethod("cents").getAnnotations()).isEmpty();
  }

  @Test
  void wrapChecksInheritedAndDefaultMethods() {
    Compiled compiled =
        compile(
            SIGNED_IN,
            "interface Reader<T> { default String read(T key) { return \"text\"; } }",
            """
            @Guarded @RequiresPermission("read")
            interface Files extends Reader<String> {
              @Unrestricted static List<String> run() {
                Reader<String> files = FilesGuard.wrap(new Files() {});
                return List.of(As.user("x", () -> files.read("a")), As.user("read", () -> files.read("a")));
              }
            }
            """);
    assertThat(compiled.call("Files", "run")).isEqualTo(List.of("denied", "text"));
  }

  @Test
  void awkwardSignaturesCompileWithoutAWarning() {
    compile(
        """
        interface Source<E, X extends Exception> {
          <T extends E> T narrow(T delegate, E guard) throws X;
          Object next() throws java.io.IOException, InterruptedException;
          @Deprecated(forRemoval = true) void old(Date[][] when);
          @SuppressWarnings("unchecked") void all(E... items);
        }
        """,
        "interface Texts { CharSequence next() throws java.io.FileNotFoundException; }",
        """
        @Guarded @RequiresPermission("USE")
        interface Feed<T> extends Source<List<T>, java.io.IOException>, Texts, java.io.Serializable {
          void hide(int USE);
          LegacyGuard guarded();
          @SuppressWarnings("rawtypes") List raw();
          Object clone();
        }
        """,
        "class Base<E> { void put(E item, List<E> into) {} }",
        """
        @SuppressWarnings("rawtypes") @Guarded @RequiresPermission("a") class Legacy extends Base {
          LegacyGuard self() { return new LegacyGuard(this); }
          @SafeVarargs final <T> int count(T... items) { return items.length; }
        }
        """,
        """
        class Outer<K> {
          @Guarded @RequiresPermission("a") class Inner<V> { Map<K, V> all() { return Map.of(); } }
          @Guarded @RequiresPermission("a") sealed interface Shape { record Dot() implements Shape {} }
          @Guarded @RequiresPermission("a") static class Names extends ArrayList<String> {
            private static final long serialVersionUID = 1;
          }
          Outer_InnerGuard<K, String> guard() { return new Outer_InnerGuard<>(new Inner<String>()); }
        }
        """);
  }

  @Test
  void permissionNamesStayText() {
    Compiled compiled =
        compile(
            SIGNED_IN,
            """
            @Guarded interface Odd {
              String NAME = "\\"/$L{@x}\\\\u000a</b>é";
              @RequiresPermission(NAME) int call();
              static String run() { return As.user(NAME, new OddGuard(() -> 7)::call); }
            }
            """);
    assertThat(compiled.call("Odd", "run")).isEqualTo("7");
  }

  @Test
  void aMethodNamedWrapCostsOnlyTheStaticOne() {
    compile(
        """
        @Guarded interface Gift {
          @Unrestricted Gift wrap(Gift gift); // expect warning: name-clash
        }
        """);
  }
}
