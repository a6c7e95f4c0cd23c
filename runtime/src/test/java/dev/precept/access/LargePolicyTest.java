package dev.precept.access;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LargePolicyTest {
  private static final int ROLES = 10_000;

  @Test
  void aLongChainLoadsOnASmallStack() throws InterruptedException {
    AtomicBoolean granted = new AtomicBoolean();
    Runnable load =
        () -> {
          Policy policy = Policy.parse("chain.ini", chain("last"));
          granted.set(Checks.has(Checks.withRole(policy, "r0"), "last"));
        };
    Thread thread = new Thread(null, load, "small stack", 256 << 10);
    thread.start();
    thread.join();
    assertThat(granted.get()).isTrue();
  }

  @Test
  void aLongCycleIsRefusedInFewWords() {
    String message =
        assertThrows(PolicyException.class, () -> Policy.parse("chain.ini", chain("@r0")))
            .getMessage();
    assertThat(message).startsWith("chain.ini:" + (ROLES + 2) + ": roles inherit in a cycle");
    assertThat(message.length()).isLessThan(300);
  }

  @Test
  void diamondsAreWalkedOnce() {
    Policy.Builder lattice = Policy.builder().role("a0", "read").role("b0");
    for (int i = 1; i <= ROLES; i++) {
      String[] below = {"a" + (i - 1), "b" + (i - 1)};
      lattice.inherit("a" + i, below).inherit("b" + i, below);
    }
    assertThat(Checks.has(Checks.withRole(lattice.build(), "b" + ROLES), "read")).isTrue();
  }

  @Test
  void aFileOfExactlyTheLimitIsReadAndOneByteMoreIsNot(@TempDir Path folder) throws IOException {
    String policy = "[roles]\nr = read\n#";
    String full = policy + "-".repeat(PolicyText.LARGEST - policy.length());
    Path file = Files.writeString(folder.resolve("large.ini"), full);
    assertThat(Checks.has(Checks.withRole(Policy.load(file), "r"), "read")).isTrue();
    Files.writeString(file, full + "-");
    assertTooLarge(() -> Policy.load(file));
    assertTooLarge(() -> Policy.parse("large.ini", full + "-"));
  }

  @Test
  @SuppressWarnings("InputStreamSlowMultibyteRead")
  void anEndlessStreamIsRefused() {
    InputStream endless =
        new InputStream() {
          @Override
          public int read() {
            return '#';
          }
        };
    assertTooLarge(() -> Policy.load("endless.ini", endless));
  }

  private static void assertTooLarge(Runnable load) {
    assertThat(assertThrows(PolicyException.class, load::run)).hasMessageThat().contains("16 MB");
  }

  /** Each role has a permission of its own and inherits the next. */
  private static String chain(String end) {
    StringBuilder text = new StringBuilder("[roles]\n");
    for (int i = 0; i < ROLES; i++) {
      text.append("r" + i + " = p" + i + ", @r" + (i + 1) + "\n");
    }
    return text + "r" + ROLES + " = " + end;
  }
}
