import module dev.precept.runtime;
import module java.base;

final class Imports {
  @TotallyOrdered("day, name")
  record Event(LocalDate day, String name) implements Imports_EventOrdering.Natural {}

  static final Comparator<Event> BROKEN = (a, b) -> a.day().isBefore(b.day()) ? -1 : 1; // expect warning: ordering.law

  int open(Vault vault) {
    return Access.has("vault:open") ? vault.open() : -vault.open(); // expect: permission.unguarded
  }
}
