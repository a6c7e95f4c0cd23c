package dev.precept.processor.search;

import dev.precept.processor.search.domain.StringMutator;
import dev.precept.processor.search.input.Choices;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.random.RandomGenerator;

/** Coverage-guided fuzzing of one string input, for code that takes strings apart. */
final class StringExplorer {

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

  /** The code's own tokens, joined in the simplest ways. */
  List<Choices> phrases(Set<Object> constants, int most) {
    return new StringMutator(constants, random)
        .phrases().stream()
            .limit(most)
            .map(text -> relevant.context.with(relevant.input, text))
            .toList();
  }

  /** Strings that descend from one: orders go wrong between values that start alike. */
  List<Choices> next(Set<Object> constants, int size) {
    StringMutator mutator = new StringMutator(constants, random);
    List<String> family =
        new ArrayList<>(
            List.of(corpus.get(random.nextInt(random.nextBoolean() ? 2 : corpus.size()))));
    for (int attempt = 0; attempt < 2 * size && family.size() < size; attempt++) {
      String relative =
          switch (attempt % 8) {
            case 3 -> corpus.get(random.nextInt(corpus.size()));
            case 5 -> mutator.mutate(corpus.get(random.nextInt(corpus.size())));
            case 7 -> mutator.compose();
            default ->
                mutator.mutate(
                    family.get(random.nextInt(3) > 0 ? 0 : random.nextInt(family.size())));
          };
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
