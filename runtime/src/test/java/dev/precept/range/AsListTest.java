package dev.precept.range;

import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.google.common.collect.testing.ListTestSuiteBuilder;
import com.google.common.collect.testing.TestStringListGenerator;
import com.google.common.collect.testing.features.CollectionFeature;
import com.google.common.collect.testing.features.CollectionSize;
import com.google.common.collect.testing.features.Feature;
import com.google.common.collect.testing.features.ListFeature;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import junit.framework.TestCase;
import junit.framework.TestSuite;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Guava's suite for the contract of {@link List}. */
class AsListTest {
  @TestFactory
  Stream<DynamicTest> aMutableViewIsAListOfFixedSize() {
    return suite(
        elements -> {
          MutableRange<String> reversed =
              Ranges.of(Ranges.of(elements).reverse().toList().toArray(String[]::new)).reverse();
          return reversed.take(1).chain(reversed.drop(1));
        },
        ListFeature.SUPPORTS_SET);
  }

  @TestFactory
  Stream<DynamicTest> aReadOnlyViewIsAnUnmodifiableList() {
    return suite(elements -> Ranges.iota(0, elements.length).map(i -> elements[i]));
  }

  private static Stream<DynamicTest> suite(
      Function<String[], IndexedRange<String>> range, Feature<?>... features) {
    return cases(
        ListTestSuiteBuilder.using(
                new TestStringListGenerator() {
                  @Override
                  protected List<String> create(String[] elements) {
                    return range.apply(elements).asList();
                  }
                })
            .named("asList")
            .withFeatures(CollectionSize.ANY, CollectionFeature.ALLOWS_NULL_VALUES)
            .withFeatures(features)
            .createTestSuite());
  }

  private static Stream<DynamicTest> cases(junit.framework.Test test) {
    return test instanceof TestSuite suite
        ? Collections.list(suite.tests()).stream().flatMap(AsListTest::cases)
        : Stream.of(dynamicTest(test.toString(), ((TestCase) test)::runBare));
  }
}
