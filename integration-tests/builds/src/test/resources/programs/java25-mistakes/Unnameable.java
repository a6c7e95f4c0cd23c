import dev.precept.*;

// No other file can name these types, so nothing can be generated for them.

@TotallyOrdered("rank") // expect: ordering.key
record Task(int rank) {}

@Guarded // expect: permission.definition
interface Tasks {
  @Unrestricted
  int count();
}

interface Costs {
  @Memoized // expect: memo.definition
  int cost(int rank);
}

@CompactOptional(min = 0, max = 9) // expect: compact.definition
record Rank(int value) {}

@Concept // expect: concept.definition
interface Named {
  String name();
}

@Models(Vault.Valued.class) // expect: concept.definition
record Gem(int value) {}

@PermissionCatalog // expect: permission.definition
class Rights {
  static final String RUN = "script:run";
}

@RequiresPermission("script:run")
void main() {} // expect: permission.unenforced
