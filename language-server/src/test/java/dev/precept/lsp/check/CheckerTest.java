package dev.precept.lsp.check;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.fail;

import dev.precept.Guarded;
import dev.precept.lsp.project.SourceSet;
import dev.precept.order.Ordering;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckerTest {
  private static final String VAULT =
      "class Vault { @dev.precept.RequiresPermission(\"open\") void open() { %s } }";
  private static final String THIEF = "class Thief { void rob(Vault vault) { vault.open(); } }";

  @TempDir Path root;
  private final List<String> problems = new ArrayList<>();
  private final Checker checker = new Checker(problems::add, (task, crash) -> fail(task, crash));
  private final Map<Path, String> buffers = new HashMap<>();
  private final List<Path> classpath = new ArrayList<>();
  private OptionalInt release = OptionalInt.empty();
  private List<String> pluginArguments = List.of();

  @BeforeEach
  void addPrecept() throws URISyntaxException, IOException {
    root = root.toRealPath();
    for (Class<?> type : List.of(Guarded.class, Ordering.class)) {
      classpath.add(Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI()));
    }
  }

  @AfterEach
  void close() throws IOException {
    checker.close();
  }

  private Path type(String name, String text) throws IOException {
    Path file = root.resolve(name + ".java");
    buffers.put(file, text);
    SourceSet set =
        new SourceSet(
            List.of(root),
            List.of(),
            classpath,
            StandardCharsets.UTF_8,
            release,
            true,
            false,
            pluginArguments);
    checker.diskChanged();
    checker.update(List.of(set), buffers);
    return file;
  }

  private List<String> codes(Path file) {
    return checker.check(file, buffers.get(file), () -> false).orElseThrow().stream()
        .map(report -> report.code().id())
        .toList();
  }

  @Test
  void onlyAChangeOfDeclarationsMakesItsUsersStale() throws IOException {
    type("Vault", VAULT.formatted(""));
    Path bystander = type("Bystander", "class Bystander {}");
    Path thief = type("Thief", THIEF);
    assertThat(codes(thief)).containsExactly("permission.unguarded");
    assertThat(codes(bystander)).isEmpty();

    type("Vault", VAULT.formatted("int edited;"));
    assertThat(checker.isStale(thief)).isFalse();

    type("Vault", "class Vault { void open() {} }");
    assertThat(checker.isStale(thief)).isTrue();
    assertThat(checker.isStale(bystander)).isFalse();
  }

  @Test
  void obsoleteWorkGivesNoAnswerAndIsOwedAgain() throws IOException {
    type("Vault", VAULT.formatted(""));
    Path thief = type("Thief", THIEF);
    assertThat(checker.check(thief, THIEF, () -> true)).isEmpty();
    assertThat(checker.isStale(thief)).isTrue();
  }

  @Test
  void aGeneratedClassFollowsWhatItsOriginInherits() throws IOException {
    Files.writeString(
        root.resolve("Shop.java"), "@dev.precept.Guarded interface Shop extends Base {}");
    type("Base", "interface Base {}");
    Path file =
        type(
            "User",
            """
        class User {
          static <@dev.precept.WeaklyOrdered T> void rank(T item) {}
          void f(ShopGuard shop) { rank(shop.item()); }
        }
        """);
    assertThat(codes(file)).isEmpty();

    type("Base", "interface Base { @dev.precept.Unrestricted Thread item(); }");
    assertThat(checker.isStale(file)).isTrue();
    assertThat(codes(file)).containsExactly("concept.unsatisfied");
  }

  @Test
  void readsCodeAsOfTheBuildsReleaseAndFlags() throws IOException {
    String text =
        """
        class Old implements java.util.Comparator<Integer> {
          public int compare(Integer a, Integer b) { int _ = a; return _ - b; }
        }
        """;
    release = OptionalInt.of(8);
    assertThat(codes(type("Old", text))).containsExactly("ordering.overflow");
    pluginArguments = List.of("off=ordering");
    assertThat(codes(type("Old", text))).isEmpty();
  }

  @Test
  void aBrokenJarIsNamedAndTheRestStillServes() throws IOException {
    classpath.add(0, Files.writeString(root.resolve("half.jar"), "PK"));
    type("Vault", VAULT.formatted(""));
    assertThat(codes(type("Thief", THIEF))).containsExactly("permission.unguarded");
    assertThat(String.join("\n", problems)).contains("half.jar is left off the class path");
  }

  @Test
  void aReleaseNewerThanTheServersJdkIsReported() throws IOException {
    release = OptionalInt.of(Runtime.version().feature() + 1);
    type("Vault", VAULT.formatted(""));
    assertThat(codes(type("Thief", THIEF))).containsExactly("permission.unguarded");
    assertThat(String.join("\n", problems)).contains("Start it with a JDK");
  }

  @Test
  void aGeneratedClassFollowsTheConstantThatNamesIt() throws IOException {
    Files.writeString(
        root.resolve("Tag.java"),
        "@dev.precept.WeaklyOrdered(value = \"text\", name = Names.ORDER) record Tag(String text) {}");
    String names = "interface Names { String ORDER = \"%s\"; }";
    type("Names", names.formatted("ByName"));
    Path tags =
        type("Tags", "class Tags { Object all = new java.util.TreeSet<>(TagByText.INSTANCE); }");
    assertThat(codes(tags)).isEmpty();

    type("Names", names.formatted("ByText"));
    assertThat(codes(tags)).containsExactly("ordering.drops-ties");
  }

  @Test
  void aClassThatAChangeOnDiskStartsToGenerateReachesItsUsers() throws IOException {
    String tag = "record Tag(String text) {}";
    Files.writeString(root.resolve("Tag.java"), tag);
    String text = "class Tags { Object all = new java.util.TreeSet<>(TagOrdering.INSTANCE); }";
    Path tags = type("Tags", text);
    assertThat(codes(tags)).isEmpty();

    Files.writeString(root.resolve("Tag.java"), "@dev.precept.WeaklyOrdered(\"text\") " + tag);
    type("Tags", text);

    assertThat(checker.isStale(tags)).isTrue();
    assertThat(codes(tags)).containsExactly("ordering.drops-ties");
    assertThat(checker.isStale(tags)).isFalse();
  }

  @Test
  void twoFilesThatComeToGenerateOneClassClashAsInTheBuild() throws IOException {
    String ordered = "@dev.precept.WeaklyOrdered(value = \"n\", name = \"%s\") record %s(int n) {}";
    Path earlier = type("A", ordered.formatted("First", "A"));
    Path later = type("AB", ordered.formatted("Order", "AB"));
    assertThat(codes(later)).isEmpty();

    type("A", ordered.formatted("BOrder", "A"));
    assertThat(codes(earlier)).isEmpty();
    assertThat(checker.isStale(later)).isTrue();
    assertThat(codes(later)).containsExactly("name-clash");

    type("A", ordered.formatted("First", "A"));
    assertThat(codes(later)).isEmpty();
  }
}
