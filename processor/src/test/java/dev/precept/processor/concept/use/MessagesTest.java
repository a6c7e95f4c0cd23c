package dev.precept.processor.concept.use;

import static com.google.common.truth.Truth.assertThat;

import dev.precept.processor.testing.Compiled;
import dev.precept.processor.testing.Program;
import java.util.List;
import org.junit.jupiter.api.Test;

class MessagesTest {
  @Test
  void aFailureNamesTheOperationsTheNearMissAndWhoAsks() {
    Compiled compiled =
        Uses.assertFindings(
            """
        record Bag(long size) {}
        static <@Requires(Stack.class) T> void drain(T stack) {}
        void use() { drain(new Bag(1)); } // expect: concept.unsatisfied
        """);
    assertThat(compiled.message().lines().map(String::strip))
        .containsExactlyElementsIn(
            """
        [precept:concept.unsatisfied] Bag is not Stack
        it has no public void clear()
        it has no public int size()
        Bag.size() returns long
        T of Use.drain(T) requires Stack
        fix: add public void clear() to Bag, or add a @Customization clear for it to Stack; give Bag a method size that fits, or add a @Customization size for it to Stack
        """
                .lines()
                .toList())
        .inOrder();
  }

  @Test
  void anUndeclaredUseGivesTheAnnotationToAdd() {
    Compiled compiled =
        Uses.assertFindings(
            """
        <@Requires(Sized.class) C, X> X head(C items) { return first(items); } // expect: concept.undeclared
        """);
    assertThat(compiled.message().lines().map(String::strip))
        .containsExactlyElementsIn(
            """
        [precept:concept.undeclared] C is not declared to be Indexable<X>
        it is only known to be Sized
        T of Lib.first(T) requires Indexable<E>
        fix: add @Requires(value = Indexable.class, with = "X") to C of Use.head(C)
        """
                .lines()
                .toList())
        .inOrder();
  }

  @Test
  void aKeyNamesThePartThatHasNoEquality() {
    Compiled compiled =
        Uses.assertFindings(
            """
        Cache<List<byte[]>> cache; // expect: concept.unsatisfied
        """);
    assertThat(compiled.message().lines().map(String::strip))
        .containsExactlyElementsIn(
            """
        [precept:concept.unsatisfied] List<byte[]> is not EqualityComparable
        byte[] is an array, which equals only itself
        K of Cache requires EqualityComparable
        fix: use a type that compares by value, such as a List, a String or a record
        """
                .lines()
                .toList())
        .inOrder();
  }

  @Test
  void aWildcardIsToldToBecomeAVariable() {
    Compiled compiled =
        Uses.assertFindings(
            """
        int use(List<? extends Number> numbers) { return total(numbers); } // expect: concept.unsatisfied
        """);
    assertThat(compiled.message().lines().map(String::strip))
        .containsExactlyElementsIn(
            """
        [precept:concept.unsatisfied] ? extends Number is not Sized
        a wildcard has only its bounds and the constraints of its own type parameter
        T of Lib.total(List<T>) requires Sized
        fix: replace the wildcard with a type variable: @Requires(Sized.class) T
        """
                .lines()
                .toList())
        .inOrder();
  }

  @Test
  void aUnionNamesEachAlternative() {
    Compiled compiled =
        Uses.assertFindings("void use() { put(true); } // expect: concept.unsatisfied\n");
    assertThat(compiled.message())
        .contains("Boolean is neither a subtype of String nor a subtype of Number");
  }

  @Test
  void anInferredObjectIsToldToWriteItsArgument() {
    Compiled compiled =
        Uses.assertFindings(
            "int use() { return total(List.of()); } // expect: concept.unsatisfied\n");
    assertThat(compiled.message()).contains("Object is not Sized");
    assertThat(compiled.message()).endsWith("write the type argument");
  }

  @Test
  void whatOnlyTheBoundSatisfiesIsSaidOfTheBound() {
    Compiled compiled =
        Uses.assertFindings(
            """
        <@Requires(Addable.class) T, U extends T> U twice(U a) { return plus(a, a); } // expect: concept.undeclared
        """);
    assertThat(compiled.message())
        .contains("it is only known to be a subtype of T (which is Addable)");
  }

  @Test
  void aWrongAssociatedTypeIsToldTheRightOne() {
    Compiled compiled =
        Uses.assertFindings(
            "Integer use() { return first(List.of(\"a\")); } // expect: concept.unsatisfied\n");
    assertThat(compiled.message()).contains("fix: use it as Indexable<String>,");
  }

  @Test
  void typesThatTheUserCannotChangeAreNamedAndNotAskedToChange() {
    List<String> messages =
        Program.of(
                """
                class Use {
                  static <@WeaklyOrdered T> void rank(T value) {}
                  void run(Subject user) {
                    try { rank(user); } catch (Error | RuntimeException failure) { rank(failure); }
                  }
                }
                """)
            .compile()
            .messages();
    assertThat(messages).hasSize(2);
    assertThat(messages.get(0)).contains("fix: wrap it in a record");
    assertThat(messages.get(1)).contains("Error | RuntimeException is not WeaklyOrdered");
  }

  @Test
  void aWeakOrderIsExplainedInTheWordsOfComparable() {
    Compiled compiled =
        Uses.assertFindings(
            "void use() { strict(BigDecimal.ONE); } // expect: concept.unsatisfied\n");
    assertThat(compiled.message()).contains("unequal values can compare as 0");
    assertThat(compiled.message())
        .contains("consistent with equals, or require only @WeaklyOrdered");
  }
}
