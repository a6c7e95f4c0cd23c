package dev.precept.lsp.source;

import static com.google.common.truth.Truth.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;

class OutlineTest {
  private static Outline outline(String text) {
    return new Outliner().outline(Path.of("Any.java").toAbsolutePath(), text);
  }

  private static String trimmed(String text) {
    return outline(text).text().replaceAll("\\s+", " ").strip();
  }

  @Test
  void namesWhatTheFileDeclaresWhateverItIsCalled() {
    Outline outline = outline("package a . b; class One { class Inner {} } ; record Two() {}");
    assertThat(outline.packageName()).isEqualTo("a.b");
    assertThat(outline.types()).containsExactly("One", "Two").inOrder();
  }

  @Test
  void dropsBodiesCommentsAndTheImportsThatOnlyTheyUse() {
    assertThat(
            trimmed(
                """
                /* Licence */ package p;
                import java.util.List;
                import java.util.Set;
                import java.io.*;
                /** A "thing". */
                class A {
                  static { Set.of(); }
                  /** Doc. */
                  List<A> all() { return List.copyOf(Set.of()); }
                }
                """))
        .isEqualTo(
            "package p; import java.util.List; import java.io.*; class A { static {} List<A> all() {throw null;} }");
  }

  @Test
  void keepsConstantsSincePermissionsAreNamedByThem() {
    assertThat(
            trimmed(
                """
                import static p.Base.PREFIX;
                interface A { String READ = PREFIX + "//read", NOW = now(); Runnable R = () -> {}; }
                """))
        .isEqualTo(
            "import static p.Base.PREFIX; interface A { String READ = PREFIX + \"//read\", NOW = null; Runnable R = null; }");
  }

  @Test
  void keepsEnumConstants() {
    assertThat(trimmed("enum E { newer, /** Doc. */ B(1), @Old C { void f() { g(); } }; }"))
        .isEqualTo("enum E { newer, B(1), @Old C { void f() {throw null;} }; }");
  }

  @Test
  void keepsTheHeaderOfARecord() {
    String header = "record R(int a, int... b) implements @Link(\"http://x\") I {";
    assertThat(trimmed(header + " R { check(); } }")).isEqualTo(header + " R {throw null;} }");
  }

  @Test
  void isTheSameAfterAnEditWithinABody() {
    assertThat(outline("class A { int f() { return 1 + g( } }"))
        .isEqualTo(outline("class A { int f() { return 2; } }"));
  }

  @Test
  @EnabledForJreRange(minVersion = 25)
  void keepsTheImportOfAModule() {
    String text = "import module java.base; interface A { List<A> all(); }";
    assertThat(trimmed(text)).isEqualTo(text);
  }
}
