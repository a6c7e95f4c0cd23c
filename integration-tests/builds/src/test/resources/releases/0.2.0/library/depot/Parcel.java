package depot;

import dev.precept.Sortable;
import dev.precept.TotallyOrdered;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

@TotallyOrdered("weight desc, id unique")
@Sortable(keys = "label natural ignore case, note empty last, weight", tieBreak = "id")
public record Parcel(int id, String label, Optional<String> note, int weight) {
  static List<Parcel> many() {
    return IntStream.range(0, 60)
        .mapToObj(id -> new Parcel(id, "p" + id * 7 % 13, Optional.of("n" + id % 5).filter(unused -> id % 3 > 0), id * 11 % 17))
        .toList();
  }
}
