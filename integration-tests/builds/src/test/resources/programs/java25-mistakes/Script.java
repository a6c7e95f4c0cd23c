import dev.precept.*;
import dev.precept.access.*;

record Task(String name, int rank) {}

Comparator<Task> lawful = Comparator.comparing(Task::name);
Comparator<Task> broken = (a, b) -> a.rank() < b.rank() ? -1 : 1; // expect warning: ordering.law

@WeaklyOrdered
record Step(int rank) implements Comparable<Step> {
  public int compareTo(Step other) {
    return Integer.compare(rank, other.rank);
  }
}

@RequiresPermission("vault:open")
void purge() {}

int byRank(Task a, Task b) { // expect warning: ordering.law
  return a.rank() > b.rank() ? 1 : 0;
}

<@Requires(Vault.Valued.class) T> int worth(T thing) {
  return Vault_ValuedOps.value(thing);
}

void main() {
  new ArrayList<Task>().sort(this::byRank);
  IO.println(worth(new Vault.Coin(1)));
  worth("text"); // expect: concept.unsatisfied
  purge(); // expect: permission.unguarded
  Access.require("vault:open");
  purge();
}
