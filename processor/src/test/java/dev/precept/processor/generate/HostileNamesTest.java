package dev.precept.processor.generate;

import static com.google.common.truth.Truth.assertThat;

import dev.precept.processor.testing.Compiled;
import dev.precept.processor.testing.Program;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Gives users' declarations the names that generated code uses. The names are collected from the
 * generators' own output, so a name that one of them starts to use is tried too.
 */
class HostileNamesTest {
  private static final Pattern WORD = Pattern.compile("(?<![\\w.])[A-Za-z]\\w*");

  // The program's own names start with "My" or "my", and it imports what else it needs.
  private static final String IMPORTS =
      """
      import dev.precept.Axiom; import dev.precept.CompactOptional; import dev.precept.Concept;
      import dev.precept.Customization; import dev.precept.Guarded; import dev.precept.Memoized;
      import dev.precept.Models; import dev.precept.PermissionCatalog; import dev.precept.Static;
      import dev.precept.Self;
      import dev.precept.WeaklyOrdered; import java.lang.String; import static my.MyNames.*;
      """;
  private static final String NAMES =
      """
      package my;
      public class MyNames {
        @dev.precept.RequiresPermission(anyOf = {"my:a", "my:b"}) public @interface MyRight {}
        public interface MyList<MyE> extends java.util.List<MyE> {}
      }
      """;

  /** Uses every generator. The capitals mark where names go. */
  private static final String PROGRAM =
      """
      class My {
        @Guarded interface MyDesk<MyA VARIABLES> { MEMBERS @MyRight <MyB VARIABLES> MyItem myOpen(MyA myA PARAMETERS); }
        interface MyPrices<MyA VARIABLES> {
          MEMBERS
          @Memoized MyItem myPrice(int myA PARAMETERS);
          default int myTwice(int myA PARAMETERS) { return 2; }
        }
        @Concept interface MySized<MyA VARIABLES> {
          MEMBERS
          MyA mySize(int myA PARAMETERS);
          default MyItem myItem(int myA PARAMETERS) { return null; }
          @Static int myZero();
        }
        @Concept interface MySum<@Self MyA VARIABLES> { MEMBERS MyA myAdd(MyA myA PARAMETERS); }
        @Concept interface MyPlain {
          MEMBERS
          @MyRight int myCount(int myA PARAMETERS);
          @Customization static int myCount(MyItem myItem, int myA PARAMETERS) { return 1; }
          @Axiom @MyRight static <MyA> boolean myHolds(MyA myA) { return true; }
          @Axiom static <MyA> boolean myMixes(MyA myA, MyList<MyA> myB, MyItem myItem) { return true; }
        }
        @Models(MyPlain.class) static class MyBag<MyA VARIABLES> { public int myCount(int myA PARAMETERS) { return 1; } }
        @WeaklyOrdered record MyItem(int myA, MyList<MyItem> myB, int[] myC) {}
        @WeaklyOrdered record MyBox<MyA VARIABLES>(long myA, MyItem myB, MyItem[] myC) {}
        @CompactOptional(min = 0, max = 9) record MyDigit<MyA VARIABLES>(int myA) {}
        @PermissionCatalog static class MyRights { static final String MY_A = "my:a"; }
      }
      """;

  private static Set<String> words;

  @BeforeAll
  static void collectWords() throws IOException {
    words = new TreeSet<>(Set.of("java", "dev", "shop", "my", "Natural", "a$b", "$T"));
    for (JavaFileObject file :
        compile("shop", "", "", "", "").compilation().generatedSourceFiles()) {
      String code = file.getCharContent(true).toString().replaceAll("(?s)/\\*.*?\\*/|\".*?\"", "");
      WORD.matcher(code).results().map(MatchResult::group).forEach(words::add);
    }
    words.removeIf(word -> SourceVersion.isKeyword(word) || word.matches("var|my\\w+|M[yY]\\w*"));
    assertThat(words).containsAtLeast("List", "Object", "Override", "INSTANCE", "Memo", "Routes");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "shop"})
  void typeVariables(String packageName) {
    compile(packageName, each(", %s", "Self") + ", My", "", "", "");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "shop"})
  void parameters(String packageName) {
    compile(packageName, "", each(", int %s") + ", int My, int My_MyPlainOps", "", "");
  }

  @ParameterizedTest
  @ValueSource(strings = {"class %s {}", "int %s = 0;"})
  void inheritedMembers(String member) {
    // Where both a class and its package are hidden, Java cannot name it.
    compile("shop", "", "", each(member, "java", "dev", "shop", "my"), "");
    compile("shop", "", "", roots(member), "");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "shop"})
  void classesOfThePackage(String packageName) {
    compile(packageName, "", "", "", each("class %s {}", "java", "dev", "shop", "my"));
  }

  @Test
  void classesThatHidePackages() {
    compile("shop", "", each(", int %s"), "", roots("class %s {}"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"a", "value", "delegate", "List", "dev.shop"})
  void packages(String packageName) {
    compile(packageName, ", My", ", int Objects, int Route", "", "");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "package shop; "})
  void annotatedTypesAndTheirKeys(String header) {
    Program program = Program.of();
    for (String word : words) {
      // The runtime finds an adapter's Routes by that name, so nothing else can have it there.
      boolean models = !(header.isEmpty() && word.equals("Routes"));
      if (word.matches("[A-Z][a-z]\\w*|INSTANCE")) {
        program.withFile(
            word,
            (header
                    + "@dev.precept.TotallyOrdered @dev.precept.CompactOptional(min = 0, max = 9)"
                    + (models ? " @dev.precept.Models(MySized.class)" : "")
                    + " @dev.precept.Guarded record %1$s(int myA) {"
                    + " @dev.precept.Unrestricted public int myA() { return myA; } }")
                .formatted(word));
      }
    }
    program
        .withFile("MySized", header + "@dev.precept.Concept interface MySized { int myA(); }")
        .withFile(
            "MyKeys",
            header + "@dev.precept.WeaklyOrdered record MyKeys(Object a, List b, Natural order) {}")
        .assertFindings();
  }

  @Test
  void anInnerClassMayRepeatATypeVariable() {
    Program.assertFindings(
        """
        class Tuner<T extends Number> {
          T pitch;
          @Guarded @WeaklyOrdered("turns") class Peg<T, T2> {
            int turns;
            @Unrestricted <T> T turn(T to, T2 by) { return to; }
          }
          String use(Tuner<Long>.Peg<String, Byte> peg) { return new Tuner_PegGuard<>(peg).turn("A", null); }
        }
        """);
  }

  @Test
  void aHiddenClassKeepsItsMeaningAndItsNullness() {
    Compiled compiled =
        Program.assertFindings(
            """
            package radio;
            @Guarded interface Playlists {
              record List(String title) {}
              @Unrestricted java.util.@org.jspecify.annotations.Nullable List<List> all(
                  @org.jspecify.annotations.Nullable String Objects);
              static String check() { return PlaylistsGuard.wrap(t -> java.util.List.of(new List(t))).all("B").get(0).title(); }
            }
            """);
    assertThat(compiled.call("radio.Playlists", "check")).isEqualTo("B");
    assertThat(compiled.generatedSource("radio.PlaylistsGuard"))
        .contains("java.util. @Nullable List<Playlists.List> all(");
  }

  @Test
  void aClassThatJavaCannotNameIsRefused() {
    Compiled compiled =
        Program.assertFindings(
            "class Track {}",
            "interface Source { Track next(); }",
            """
            @Guarded @RequiresPermission("play") // expect: name-clash
            interface Player extends Source { class Track {} }
            """);
    assertThat(compiled.message()).contains("the type Player.Track hides Track");
  }

  @Test
  void anOperationMayHaveAnyNameThatLeavesOpsItsOwnMethods() {
    Program.assertFindings(
        "@Concept interface Odd { int laws(); int yield(); int record(); Object clone(); }",
        "@Concept interface Same { boolean equals(); } // expect: name-clash");
  }

  @Test
  void anyCharacterStaysText() {
    String odd =
        IntStream.of(0x2028, 0x2029, 0xe9, 0x202e, 0xd800, 0xfeff, 0xffff)
            .mapToObj("\\u%04x"::formatted)
            .collect(Collectors.joining("x", "\"a", "//$L${@x}<b>&c'\\\"\\\\u000a\\\\\""));
    Compiled compiled =
        Program.assertFindings(
            """
            @PermissionCatalog class Signs {
              static final String ODD = %s;
              static boolean check() { return SignsCatalog.INSTANCE.permissions().contains(ODD); }
            }
            """
                .formatted(odd),
            """
            @Guarded @Concept interface Brush {
              @Deprecated(since = "\\0\\n\\r\\13\\f\\205*/" + Signs.ODD)
              @RequiresPermission(Signs.ODD) void paint();
              @Axiom @RequiresPermission(Signs.ODD) static <T> boolean holds(T a) { return true; }
            }
            """);
    assertThat(compiled.call("Signs", "check")).isEqualTo(true);
  }

  private static String each(String format, String... except) {
    return words.stream()
        .filter(word -> !List.of(except).contains(word))
        .map(format::formatted)
        .collect(Collectors.joining(" "));
  }

  private static String roots(String format) {
    return Stream.of("java", "dev", "shop", "my")
        .map(format::formatted)
        .collect(Collectors.joining(" "));
  }

  private static Compiled compile(
      String packageName, String variables, String parameters, String members, String neighbours) {
    String header = packageName.isEmpty() ? "" : "package " + packageName + ";";
    String program =
        PROGRAM
            .replace("VARIABLES", variables)
            .replace("PARAMETERS", parameters)
            .replace("MEMBERS", members);
    return Program.of()
        .withFile("my.MyNames", NAMES)
        .withFile("My", header + IMPORTS + program)
        .withFile("MyNeighbours", header + neighbours)
        .assertFindings();
  }
}
