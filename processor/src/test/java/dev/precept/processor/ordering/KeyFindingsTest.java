package dev.precept.processor.ordering;

import static com.google.common.truth.Truth.assertThat;
import static dev.precept.processor.testing.Program.assertFindings;

import dev.precept.processor.testing.Compiled;
import dev.precept.processor.testing.Program;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KeyFindingsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          lastNmae                 | fix: write lastName
          address.ctiy             | fix: write city
          address.nothingLikeIt    | fix: name city
          age.sign                 | end the path at the int
          secret                   | Person.secret is private
          count                    | is static
          touch                    | returns nothing
          plus                     | takes arguments
          load                     | throws IOException
          hidden                   | Hidden is private
          address                  | such as address.city
          locks                    | Object has no order
          tags                     | Set<String>, which has no order
          anyEnum                  | Enum<?>, which has no order
          box                      | may differ in their type argument
          anyNatural               | Nat<?>, which has no order
          endless                  | has no order
          item                     | T extends Comparable<? super T>
          age ignore case          | is for strings
          lastName, getLastName    | is repeated
          lastName using BY_LENGHT | fix: write BY_LENGTH
          age using BY_LENGTH      | BY_LENGTH cannot compare
          lastName using MUTABLE   | make it static and final
          lastName using PRIVATE   | make it package-private
          lastName using LIMIT     | is no Comparator
          """)
  void aBadKeyIsOneErrorThatSaysWhatToDo(String keys, String advice) {
    Compiled compiled =
        assertFindings(
            """
            @WeaklyOrdered("KEYS") // expect: ordering.key
            abstract class Person<T> implements PersonOrdering.Natural<T> {
              static final Comparator<String> BY_LENGTH = Comparator.comparing(String::length);
              static Comparator<String> MUTABLE = BY_LENGTH;
              private static final Comparator<String> PRIVATE = BY_LENGTH;
              static final int LIMIT = 3;
              static int count;
              record Address(String city) {}
              @WeaklyOrdered record Box<V extends Comparable<V>>(V value) {}
              interface Nat<V> extends Comparable<Nat<V>> {}
              interface Endless extends List<Endless> {}
              private enum Hidden {}
              private int secret;
              int age; T item; Hidden hidden; Address address; List<Object> locks; Set<String> tags;
              Enum<?> anyEnum; Box<?> box; Nat<?> anyNatural; Endless endless;
              abstract String getLastName();
              abstract void touch();
              abstract int plus(int n);
              abstract int load() throws java.io.IOException;
              boolean stillCompiles() {
                return isLessThan(this) && PersonOrdering.<T>instance().less(this, this);
              }
            }
            """
                .replace("KEYS", keys));
    assertThat(compiled.message()).contains(advice);
  }

  @Test
  void theFirstMistakeDoesNotHideTheNext() {
    assertFindings(
        """
        @TotallyOrdered("nmae, age up, lock") // expect: ordering.key // expect: ordering.key // expect: ordering.key
        record Person(String name, int age, Object lock) {}
        """);
  }

  @Test
  void aRepeatedAnnotationIsBlamedOnItsOwnLine() {
    assertFindings(
        """
        @WeaklyOrdered(name = "A", value = "name")
        @TotallyOrdered(name = "B", value = "name") // expect: ordering.strength
        @dev.precept.WeaklyOrdered(name = "C", value = "nmae") // expect: ordering.key
        @TotallyOrdered(name = "D", value = "name, age")
        @WeaklyOrdered(name = "A", value = "age") // expect: name-clash
        record Person(String name, int age) {}
        """,
        """
        @WeaklyOrdered.List({
          @WeaklyOrdered(name = "A", value = "name"),
          @WeaklyOrdered(name = "B", value = "nmae") // expect: ordering.key
        })
        record Pet(String name) {}
        """);
  }

  @Test
  void aDeclarationThatCannotBeGeneratedIsRefused() {
    assertFindings(
        """
        @WeaklyOrdered(of = int[].class, value = "length") // expect: ordering.key
        @WeaklyOrdered(of = String.class, name = "By length", value = "length") // expect: ordering.key
        class Outer {
          @WeaklyOrdered // expect: ordering.key
          static class NoKeys implements Outer_NoKeysOrdering.Natural {}

          @WeaklyOrdered("id") // expect: ordering.key
          private record Hidden(int id) implements Outer_HiddenOrdering.Natural {}

          @WeaklyOrdered("name") // expect: ordering.key
          enum Colour implements Outer_ColourOrdering.Natural {}

          void use(List<Hidden> all) {
            all.sort(Outer_HiddenOrdering.INSTANCE);
            Collections.sort(all);
            @TotallyOrdered // expect: ordering.key
            record Local(int id) {}
          }
        }
        """);
  }

  @Test
  void aPrivateOrLocalTypeMayVouchForItsOwnCompareTo() {
    assertFindings(
        """
        class Outer {
          @TotallyOrdered
          private record Hidden(int id) implements Comparable<Hidden> {
            public int compareTo(Hidden other) { return Integer.compare(id, other.id); }
          }
          void use() {
            @TotallyOrdered
            record Local(int id) implements Comparable<Local> {
              public int compareTo(Local other) { return Integer.compare(id, other.id); }
            }
          }
        }
        """);
  }

  @Test
  void aKeyMayNotNeedAPermission() {
    Compiled compiled =
        assertFindings(
            """
            class Staff {
              interface Paid { @RequiresPermission("pay:read") long getSalary(); }
              @WeaklyOrdered // expect: ordering.key
              interface Grade { @RequiresPermission("pay:read") int compareTo(Grade other); }

              @WeaklyOrdered("salary") // expect: ordering.key
              @WeaklyOrdered(name = "ByBoss", value = "boss.salary") // expect: ordering.key
              @WeaklyOrdered(name = "ById", value = "id")
              static class Employee implements Paid {
                long id, salary;
                Paid boss;
                @Override public long getSalary() { return salary; }
              }
            }
            """);
    compiled.messages().forEach(message -> assertThat(message).contains("needs a permission"));
  }

  @Test
  void aMemberOfAnotherPackageMustBePublic() {
    Compiled compiled =
        assertFindings(
            "package lib; public class Base { protected int rank; }",
            """
            @WeaklyOrdered("rank") // expect: ordering.key
            class Sub extends lib.Base {}
            """);
    assertThat(compiled.message()).contains("make it public");
  }

  @Test
  void aTypeThatNeverResolvesIsLeftToTheCompiler() {
    Compiled compiled = Program.of("@TotallyOrdered record Order(Missing item) {}").compile();
    assertThat(compiled.findings().stream().filter(finding -> finding.contains("error")).toList())
        .containsExactly("Order.java:1 error javac");
  }

  @Test
  void anUnknownClassAfterUsingIsOneError() {
    Compiled compiled =
        Program.of("@WeaklyOrdered(\"name using Nowhere.ORDER\") record Person(String name) {}")
            .compile();
    assertThat(compiled.findings().stream().filter(finding -> finding.contains("error")).toList())
        .containsExactly("Person.java:1 error ordering.key");
  }

  @Test
  void aSuppressedBadKeyFailsWhenUsedInsteadOfSortingWrongly() {
    Compiled compiled =
        assertFindings(
            """
            @SuppressWarnings("precept:ordering.key") @WeaklyOrdered("nmae")
            record Person(String name) {
              static Object compare() {
                try { return PersonOrdering.INSTANCE.compare(new Person("a"), new Person("b")); }
                catch (IllegalStateException e) { return e.getMessage(); }
              }
            }
            """);
    assertThat(compiled.call("Person", "compare"))
        .isEqualTo("the annotation behind PersonOrdering has errors");
  }
}
