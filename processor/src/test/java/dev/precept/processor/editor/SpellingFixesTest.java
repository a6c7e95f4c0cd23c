package dev.precept.processor.editor;

import static com.google.common.truth.Truth.assertThat;

import dev.precept.processor.testing.Edited;
import dev.precept.processor.testing.Program;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpellingFixesTest {
  private static final String TICKET =
      """
      @WeaklyOrdered(%s)
      record Ticket(int triage, String title, Note note) {
        static final String FIRST = "triage";
        static final String WRONG = "triage, titel";
        static final Comparator<String> BY_LENGTH = Comparator.comparingInt(String::length);
        record Note(String text) {}
      }
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "triage, titel desc" | titel | title | "triage, title desc"
          "title, titl" + "" + " ignore case" | titl | title | "title, title" + "" + " ignore case"
          "triage dsc" | dsc | desc | "triage desc"
          "note . txet nulls last" | txet | text | "note . text nulls last"
          "note.text nulls frist" | frist | first | "note.text nulls first"
          "title ignore cse" | cse | case | "title ignore case"
          "title using Ticket.BY_LENGHT" | BY_LENGHT | BY_LENGTH | "title using Ticket.BY_LENGTH"
          name = "Titel", value = "triage,\\ttit\\u0065l" | tit\\u0065l | title | name = "Titel", value = "triage,\\ttitle"
          Ticket.FIRST + /* "titel" */ ", titel" | titel | title | Ticket.FIRST + /* "titel" */ ", title"
          """)
  void misspeltWordIsUnderlinedAndCorrected(String keys, String word, String meant, String fixed) {
    Edited edited = Program.of(TICKET.formatted(keys)).inEditor();
    assertThat(edited.underlined()).containsExactly(word);
    assertThat(edited.fixed("Change to \"" + meant)).isEqualTo(TICKET.formatted(fixed));
  }

  @Test
  void wordIsFoundInATextBlock() {
    String source = TICKET.formatted("\"\"\"\r\n\t\ttriage,\r\n\t\ttitel \\\r\n\t\tdesc\"\"\"");
    assertThat(Program.of(source).inEditor().fixed("Change"))
        .isEqualTo(source.replace("\ttitel", "\ttitle"));
  }

  @Test
  void equallyNearKeywordsAreAllOffered() {
    Edited edited = Program.of(TICKET.formatted("\"triage dsc\"")).inEditor();
    assertThat(edited.titles()).containsExactly("Change to \"asc\"", "Change to \"desc\"");
    assertThat(edited.reports().get(0).message()).endsWith("fix: write asc or desc");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Ticket.WRONG | Ticket.WRONG
          "triage, tit" + "el" | "triage, tit" + "el"
          "triage, salary" | salary
          "triage, triage desc" | triage desc
          "triage,, title" | triage,, title
          """)
  void whatCannotBeCorrectedIsStillUnderlined(String keys, String underlined) {
    Edited edited = Program.of(TICKET.formatted(keys)).inEditor();
    assertThat(edited.underlined()).containsExactly(underlined);
    assertThat(edited.titles()).isEmpty();
  }

  @Test
  void misspeltPermissionIsCorrectedFromTheCatalog() {
    String crm =
        """
        @Guarded(catalog = Crm.Names.class) interface Crm {
          @RequiresPermission(anyOf = {Names.EDIT, "crm:raed"}) void find();
          @PermissionCatalog interface Names { String READ = "crm:read", EDIT = "crm:edit"; }
        }
        """;
    Edited edited = Program.of(crm).inEditor();
    assertThat(edited.underlined()).containsExactly("crm:raed");
    assertThat(edited.fixed("Change")).isEqualTo(crm.replace("raed", "read"));
  }

  @Test
  void straySpaceIsTakenOutOfACheck() {
    assertThat(
            Program.of("class A { boolean b = Access.has(\"a:b \"); }").inEditor().fixed("Change"))
        .isEqualTo("class A { boolean b = Access.has(\"a:b\"); }");
  }
}
