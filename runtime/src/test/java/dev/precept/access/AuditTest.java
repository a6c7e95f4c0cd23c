package dev.precept.access;

import static com.google.common.truth.Truth.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class AuditTest {
  private final Subject ann = Checks.withRole(Policy.builder().role("r", "read").build(), "r");
  private final List<Decision> heard = new ArrayList<>();
  private final Registration listening = Access.audit(heard::add);

  @AfterEach
  void stopListening() {
    listening.close();
  }

  @Test
  void everyCheckIsHeardButNoExplanation() {
    Page page = Page.of(Acl.builder());
    assertThat(Access.has("read")).isFalse();
    assertThat(Checks.has(ann, "read", page)).isTrue();
    Checks.denial(ann, () -> Access.require("write"));
    assertThat(Access.explain("read").allowed()).isFalse();

    assertThat(heard.stream().map(Decision::allowed)).containsExactly(false, true, false).inOrder();
    assertThat(heard.get(0).subject()).isEmpty();
    assertThat(heard.get(1).subject()).hasValue(ann);
    assertThat(heard.get(1).resource()).hasValue(page);
  }

  @Test
  void aGuardReportsEachClauseOnEveryCall() {
    Checkpoint checkpoint = Checkpoint.anyOf("write", "read");
    Access.runAs(ann, checkpoint::require);
    Access.runAs(ann, checkpoint::require);
    PermissionDeniedException denial = Checks.denial(ann, checkpoint.andAnyOf("a", "b")::require);

    assertThat(heard.stream().map(decision -> decision.permissions() + " " + decision.allowed()))
        .containsExactly("[read] true", "[read] true", "[read] true", "[a, b] false")
        .inOrder();
    assertThat(denial.permissions()).containsExactly("a", "b");
    assertThat(denial.subjectName()).hasValue("ann");
  }

  @Test
  void aListenerMayCheckWithoutHearingItself() {
    listening.close();
    List<Boolean> answers = new ArrayList<>();
    Registration checking = Access.audit(decision -> answers.add(Access.has("read")));
    try (checking) {
      assertThat(Checks.has(ann, "write")).isFalse();
    }
    assertThat(answers).containsExactly(true);
    assertThat(heard).isEmpty();
  }
}
