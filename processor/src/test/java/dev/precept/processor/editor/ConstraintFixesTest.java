package dev.precept.processor.editor;

import static com.google.common.truth.Truth.assertThat;

import dev.precept.processor.testing.Edited;
import dev.precept.processor.testing.Program;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConstraintFixesTest {
  private static final String[] LIBRARY = {
    "package lib;\n@Concept public interface Sized { int size(); }",
    "package lib;\npublic class Box<@Requires(Sized.class) T> {}",
    "package lib;\npublic class Heap<@TotallyOrdered T> {}",
    "package lib;\npublic class Both<@Requires(Sized.class) @WeaklyOrdered T> {}"
  };

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          class A<K, T extends Number> { Box<T> b; } | class A<K, @Requires(Sized.class) T extends Number> { Box<T> b; }
          class A { <T> void f() { new Heap<T>(); } } | class A { <@TotallyOrdered T> void f() { new Heap<T>(); } }
          class A<@WeaklyOrdered T> { class B { Heap<T> h; } } | class A<@TotallyOrdered @WeaklyOrdered T> { class B { Heap<T> h; } }
          record A<T>(Both<T> b) {} | record A<@Requires(Sized.class) @WeaklyOrdered T>(Both<T> b) {}
          """)
  void missingConstraintIsDeclared(String before, String after) {
    String imports = "import dev.precept.*; import lib.*; ";
    assertThat(Program.of(LIBRARY).withFile("A", imports + before).inEditor().fixed("Add @"))
        .isEqualTo(imports + after);
  }

  @Test
  void annotationAndConceptAreImported() {
    Edited edited =
        Program.of(LIBRARY).withFile("A", "import lib.Box;\n\nclass A<T> { Box<T> b; }").inEditor();
    assertThat(edited.fixed("Add @Requires(Sized.class) to T of A"))
        .isEqualTo(
            """
            import dev.precept.Requires;
            import lib.Box;
            import lib.Sized;

            class A<@Requires(Sized.class) T> { Box<T> b; }""");
  }

  @Test
  void overrideIsNotOfferedAConstraint() {
    Edited edited =
        Program.of(LIBRARY)
            .withFile(
                "A",
                "interface I { <T> void f(); } class A implements I { public <T> void f() { lib.Box<T> b; } }")
            .inEditor();
    assertThat(edited.reports()).hasSize(1);
    assertThat(edited.titles()).isEmpty();
  }
}
