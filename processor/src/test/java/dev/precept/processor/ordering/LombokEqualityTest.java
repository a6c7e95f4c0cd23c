package dev.precept.processor.ordering;

import static com.google.common.truth.Truth.assertThat;

import dev.precept.processor.PreceptProcessor;
import dev.precept.processor.testing.Compiled;
import dev.precept.processor.testing.Program;
import javax.annotation.processing.Processor;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LombokEqualityTest {
  private static final String SOURCE =
      """
      import lombok.*;
      class Fleet {
        @Data static class Stored { private long id; }
        @Value static class Port { String town; int pier; }

        @Data @EqualsAndHashCode(callSuper = true)
        @TotallyOrdered("name") // expect: ordering.strength
        @TotallyOrdered(name = "Whole", value = "name, id")
        static class Ferry extends Stored { private String name; }

        @TotallyOrdered("port.town") // expect: ordering.strength
        @TotallyOrdered(name = "Whole", value = "port.town, port.pier")
        @Value static class Route { Port port; }

        @TotallyOrdered("port.town") // expect: ordering.strength
        record Stop(Port port) {}

        @TotallyOrdered("name ignore case") // expect: ordering.strength
        @Value static class Flag { String name; }

        @Data @EqualsAndHashCode(callSuper = false) @TotallyOrdered("name")
        static class Barge extends Stored { private String name; }

        @Data @TotallyOrdered("open, marks")
        static class Hatch {
          static int count;
          private boolean open;
          private int[] marks;
          private transient int cached;
          @EqualsAndHashCode.Exclude private String note;
        }

        @Value @EqualsAndHashCode(onlyExplicitlyIncluded = true)
        @TotallyOrdered("id")
        @TotallyOrdered(name = "ByNote", value = "note") // expect: ordering.strength
        static class Crate { @EqualsAndHashCode.Include int id; String note; }

        @Value @EqualsAndHashCode(of = "id") @TotallyOrdered("id")
        static class Cask { int id; String note; }

        @Value @TotallyOrdered("label")
        static class Berth { int row; int seat; String label() { return row + "/" + seat; } }

        @Value @TotallyOrdered("id")
        static class Buoy {
          int id;
          String note;
          @Override public boolean equals(Object o) { return o instanceof Buoy b && b.id == id; }
          @Override public int hashCode() { return id; }
        }
      }
      """;

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aTotalOrderCoversWhatLomboksEqualsCompares(boolean lombokFirst) throws Exception {
    Processor lombok =
        Class.forName("lombok.launch.AnnotationProcessorHider$AnnotationProcessor")
            .asSubclass(Processor.class)
            .getConstructor()
            .newInstance();
    Program program = Program.of(SOURCE);
    Compiled compiled =
        (lombokFirst
                ? program.withProcessors(lombok, new PreceptProcessor())
                : program.withProcessors(new PreceptProcessor(), lombok))
            .assertFindings();
    assertThat(String.join("\n", compiled.messages()))
        .containsMatch("(?s)leave out id.*leave out port\\.pier");
  }
}
