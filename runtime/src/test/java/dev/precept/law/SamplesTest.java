package dev.precept.law;

import static com.google.common.truth.Truth.assertThat;
import static dev.precept.law.LawsTest.refusal;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SamplesTest {
  private record Person(String name, int age) {
    Person {
      if (name.isBlank() || age < 1 || age > 150) {
        throw new IllegalArgumentException();
      }
    }
  }

  record Box<T extends Comparable<T>>(T value) {}

  record Crate(
      Box<String> box, Map<LocalDate, Set<? extends BigDecimal>> prices, Optional<Instant> sent) {}

  record Tree(int value, List<Tree> children) {}

  record Chain(int value, Chain next) {}

  record Growing<T>(T value, Optional<Growing<List<T>>> next) {}

  sealed interface Expr<T> {}

  record Leaf<T>(T value) implements Expr<T> {}

  record Pair<T>(Expr<T> left, Expr<T> right) implements Expr<T> {}

  record Count(int value) implements Expr<Integer> {}

  record Phrase(Expr<String> words) {}

  record Unit() {}

  record Job(Thread thread) {}

  record Email(String text) {
    Email {
      if (!text.contains("@")) {
        throw new IllegalArgumentException("no at sign");
      }
    }
  }

  enum Nothing {}

  @ParameterizedTest
  @ValueSource(
      classes = {
        boolean.class,
        byte.class,
        short.class,
        char.class,
        Long.class,
        float.class,
        String.class,
        BigDecimal.class,
        Instant.class,
        Thread.State.class,
        List.class,
        Person.class,
        Box.class,
        Crate.class,
        Tree.class,
        Chain.class,
        Growing.class,
        Expr.class,
        Unit.class
      })
  void samplesAreFewAndTheSameEachTime(Class<?> type) {
    List<?> samples = Samples.of(type);
    assertThat(samples.size()).isAtLeast(2);
    assertThat(samples.size()).isAtMost(64);
    assertThat(samples).isEqualTo(Samples.of(type));
  }

  private record Account(Locale locale, List<Locale> others, int age) {}

  @Test
  void suppliedValuesAreUsedWhereverTheirTypeOccurs() {
    assertThat(refusal(() -> Samples.of(Account.class))).contains("Samples.with");
    List<Account> accounts =
        Samples.with(Locale.class, Locale.UK, Locale.US).with(Integer.class, 7).of(Account.class);
    assertThat(accounts).contains(new Account(Locale.US, List.of(), 7));
    assertThat(accounts).contains(new Account(Locale.UK, List.of(Locale.US), 7));
    assertThat(accounts.stream().map(Account::age).distinct().toList()).containsExactly(7);
    assertThat(refusal(() -> Samples.with(Locale.class))).contains("no values");
    assertThat(refusal(() -> Samples.with(Locale.class, Locale.UK, null))).contains("null");
  }

  @Test
  void stringsIncludeWhatFormatsMustEscape() {
    assertThat(Samples.of(String.class)).containsAtLeast(",", "=", "\"", "\\", "\n", "\r\n");
  }

  @Test
  void numbersIncludeTheirExtremes() {
    assertThat(Samples.of(long.class)).containsAtLeast(0L, Long.MIN_VALUE, Long.MAX_VALUE);
    assertThat(Samples.of(double.class)).containsAtLeast(0.0, -0.0, Double.NaN, Double.MAX_VALUE);
    assertThat(Samples.of(int[].class).stream().map(array -> array.length).toList())
        .containsAtLeast(0, 1, 2, 3);
  }

  @Test
  void recordsComeWithTwinsAndNeighboursButNothingRejected() {
    List<Person> people = Samples.of(Person.class);
    assertThat(people.get(1)).isEqualTo(people.get(0));
    assertThat(people.get(1)).isNotSameInstanceAs(people.get(0));
    assertThat(people).containsAtLeast(new Person("a", 1), new Person("A", 1), new Person("a", 2));
  }

  @Test
  void typeArgumentsReachTheComponents() {
    assertThat(Samples.of(Crate.class).stream().map(Crate::box).toList()).contains(new Box<>("a"));
    List<Expr<String>> words = Samples.of(Phrase.class).stream().map(Phrase::words).toList();
    assertThat(words).contains(new Leaf<>("a"));
    assertThat(words.stream().map(word -> word.getClass().getSimpleName()).distinct().toList())
        .containsExactly("Leaf", "Pair");
  }

  @Test
  void recursiveRecordsNestAndEnd() {
    assertThat(Samples.of(Tree.class)).contains(new Tree(0, List.of(new Tree(0, List.of()))));
    assertThat(Samples.of(Chain.class)).contains(new Chain(0, new Chain(0, null)));
    assertThat(Samples.of(Expr.class).stream().flatMap(SamplesTest::halves).toList())
        .doesNotContain(null);
  }

  @Test
  void refusalsSayWhy() {
    assertThat(refusal(() -> Samples.of(Job.class)))
        .containsMatch("java.lang.Thread: the type, which is used in .*Job, is not supported");
    assertThat(refusal(() -> Samples.of(Email.class))).containsMatch("rejected every .*no at sign");
    assertThat(refusal(() -> Samples.of(Nothing.class))).contains("no values");
  }

  private static Stream<Object> halves(Object expr) {
    return expr instanceof Pair<?> pair
        ? Stream.of(pair.left(), pair.right()).flatMap(SamplesTest::halves)
        : Stream.of(expr);
  }
}
