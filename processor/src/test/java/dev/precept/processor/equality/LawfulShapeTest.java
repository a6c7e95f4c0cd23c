package dev.precept.processor.equality;

import static com.google.common.truth.Truth.assertThat;

import dev.precept.processor.search.Searcher;
import dev.precept.processor.search.plugin.CompiledProgram;
import dev.precept.processor.testing.Analysed;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LawfulShapeTest {
  private static final String ITEM =
      """
      class Item {
        enum Size { S, M }
        int id; long at; double weight; String name; int[] codes; int[][] rows; Size size;
        final String label = String.valueOf(id); int hash;
        String getName() { return name; }
        protected boolean canEqual(Object o) { return o instanceof Item; }
        static boolean sameOrEmpty(String x, String y) { return (x == null ? "" : x).equals(y == null ? "" : y); }
        public boolean equals(Object other) {
          if (this == other) return true;
          if (!(other instanceof Item)) return false;
          Item o = (Item) other;
          return %s;
        }
        public int hashCode() { return %s; }
      }
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          true ; id == o.id && Objects.equals(name, o.name) && size == o.size ; Objects.hash(id, name, size)
          true ; o.canEqual(this) && at == o.at                               ; (int) (at ^ at >>> 32)
          true ; name == null ? o.name == null : getName().equals(o.getName()) ; name == null ? 43 : name.hashCode()
          true ; Double.compare(weight, o.weight) == 0                        ; Double.hashCode(weight)
          true ; Arrays.equals(codes, o.codes) && Arrays.deepEquals(rows, o.rows) ; Arrays.hashCode(codes) + Arrays.deepHashCode(rows)
          true ; id == o.id && sameOrEmpty(name, o.name)                      ; id
          true ; label.equals(o.label)                                        ; hash != 0 ? hash : (hash = label.hashCode())
          false; label.equals(o.label)                                        ; hash != 0 ? hash : (hash = name.hashCode())
          false; label.equals(o.label)                                        ; ++hash
          false; name.equals(o.name)                                          ; hash != 0 ? hash : (hash = name.hashCode())
          false; id == o.id && sameOrEmpty(name, o.name)                      ; Objects.hashCode(name)
          false; id == o.id                                                   ; Objects.hash(id, name)
          false; id == o.id || at == o.at                                     ; 0
          false; id == o.id && at != o.at                                     ; 0
          false; id == o.at                                                   ; 0
          false; id <= o.id                                                   ; 0
          false; weight == o.weight                                           ; 0
          false; name.equalsIgnoreCase(o.name)                                ; name.hashCode()
          false; name == null || name.equals(o.name)                          ; 0
          false; Arrays.equals(codes, o.codes)                                ; codes.hashCode()
          false; Arrays.deepEquals(rows, o.rows)                              ; Arrays.hashCode(rows)
          false; id == o.id                                                   ; super.hashCode()
          false; id == o.id                                                   ; System.identityHashCode(this)
          """)
  void onlyAShapeThatIsSurelyLawfulIsSparedTheSearch(
      boolean spared, String equals, String hashCode) {
    Analysed item = Analysed.of(ITEM.formatted(equals, hashCode));
    Searcher searcher =
        CompiledProgram.of(
                item.javac(), Optional.empty(), List.of(item.root().getCompilationUnit()))
            .searcher();
    EqualityMethods methods = EqualityMethods.of(searcher.repository().find("Item")).orElseThrow();

    assertThat(new LawfulShape(searcher).isOf(methods)).isEqualTo(spared);
  }
}
