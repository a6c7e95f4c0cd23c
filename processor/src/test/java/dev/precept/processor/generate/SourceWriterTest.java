package dev.precept.processor.generate;

import static com.google.common.truth.Truth.assertThat;
import static dev.precept.processor.generate.FakeProcessor.program;

import dev.precept.processor.testing.Compiled;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SourceWriterTest {
  @Test
  void nameOfAUsersClassIsAClash() {
    Compiled compiled =
        program("@Make class A {} // expect: name-clash", "class AMade {}").assertFindings();
    assertThat(compiled.message()).contains("rename AMade or A");
  }

  @Test
  void twoTypesWithOneFlatNameClash() {
    Compiled compiled =
        program("class A { @Make class B {} }", "@Make class A_B {} // expect: name-clash")
            .assertFindings();
    assertThat(compiled.message()).contains("an annotation on A.B already generates");
  }

  @Test
  void nameThatAnotherProcessorWritesIsAClash() {
    Compiled compiled =
        program("@Make class A {}")
            .withProcessors(new OtherProcessor("AMade"), new FakeProcessor())
            .compile();
    assertThat(compiled.findings()).containsExactly("A.java:1 error name-clash");
  }

  @Test
  void classLeftByTheLastBuildIsReplaced(@TempDir Path lastBuild) throws IOException {
    program("@Make(\"old\") class A {}").assertFindings().saveClasses(lastBuild);
    Compiled compiled =
        program("@Make(\"new\") class A {}").withLibrary(lastBuild).assertFindings();
    assertThat(compiled.call("AMade", "text")).isEqualTo("new");
  }

  @Test
  void usersTextStaysTextInLiteralsAndComments() {
    Compiled compiled =
        program("@Make(\"*/ \\\\u002a/ $L {@link X} <b> \\\" \\n \\u00e9\") class A {}")
            .withLint()
            .withOptions("-Xdoclint:all,-missing")
            .assertFindings();
    assertThat(compiled.call("AMade", "text")).isEqualTo("*/ \\u002a/ $L {@link X} <b> \" \n é");
    assertThat(compiled.generatedSource("AMade")).matches("\\p{ASCII}*");
  }

  @Test
  void usersClassDoesNotShadowJavaLang() {
    program(
            "@Make class A { java.lang.Object text = AMade.text(); }",
            "final class Object extends java.lang.Object {}")
        .assertFindings();
  }

  @Test
  void generatedClassIsMarkedAndKeepsNullMarking() {
    Compiled compiled =
        program("@org.jspecify.annotations.NullMarked @Make class A {}", "@Make class B {}")
            .assertFindings();
    assertThat(compiled.generatedSource("AMade")).contains("@Generated\n@NullMarked\nclass AMade");
    assertThat(compiled.generatedSource("BMade")).contains("@Generated\nclass BMade");
  }
}
