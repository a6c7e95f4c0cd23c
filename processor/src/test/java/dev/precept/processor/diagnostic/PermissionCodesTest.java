package dev.precept.processor.diagnostic;

import static com.google.common.truth.Truth.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PermissionCodesTest {
  @Test
  void exactlyThePermissionErrorsCannotBeLowered() {
    assertThat(Stream.of(Code.values()).filter(Code::guardsPermission).map(Code::id))
        .containsExactly(
            "permission.unguarded",
            "permission.override",
            "permission.unenforced",
            "permission.missing",
            "permission.unknown",
            "permission.definition");
  }
}
