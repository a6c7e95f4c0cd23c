package dev.precept.processor.search;
import java.util.ArrayList;
import dev.precept.processor.search.input.Choices;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.Set;
import dev.precept.processor.search.domain.StringMutator;

/** Coverage-guided fuzzing of one string input, for code that takes strings apart. */
final class StringExplorer {
  private static final int FAMILY = 18;

  private final RelevantInput relevant;
  private final RandomGenerator random;
  private final List<String> corpus = new ArrayList<>(List.of("1", "a"));

  StringExplorer(RelevantInput relevant, RandomGenerator random) {
    this.relevant = relevant;
    this.random = random;
    for (Object favourite : relevant.favourites()) {
      if (favourite instanceof String text) {
        corpus.add(text);
      }
    }
  }

  /** Strings that descend from one: orders go wrong between values that start alike. */
  List<Choices> nextFamily(Set<Object> constants) {
    StringMutator mutator = new StringMutator(constants, random);
    List<String> family = new ArrayList<>(List.of(corpus.get(random.nextInt(random.nextBoolean() ? 2 : corpus.size()))));
    for (int attempt = 0; attempt < 2 * FAMILY && family.size() < FAMILY; attempt++) {
      String relative =
          attempt % 6 == 5
              ? corpus.get(random.nextInt(corpus.size()))
              : mutator.mutate(family.get(random.nextInt(3) > 0 ? 0 : random.nextInt(family.size())));
      if (!family.contains(relative)) {
        family.add(relative);
      }
    }
    return family.stream().map(text -> relevant.context.with(relevant.input, text)).toList();
  }

  void learnFrom(ResultMatrix matrix) {
    for (Sample sample : matrix.revealing()) {
      corpus.add((String) sample.choices().of(relevant.input));
    }
  }
}
