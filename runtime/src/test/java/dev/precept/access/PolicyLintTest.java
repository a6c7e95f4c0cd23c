package dev.precept.access;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PolicyLintTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "#foreman =",
        "; foreman=",
        "## foreman = crate:move,",
        "    # foreman =",
        "#\u00a0foreman\t=\u200b ",
        "# foreman = crate:move, # on leave",
        "# foreman = crate move,",
        "# foreman += crate:move,",
        "# Shift Foreman = @Night Packer, \"two words\",",
        "# \"a = b\" =",
        "# foreman =\n# a remark\n",
        "# foreman =\n#   crate:move,"
      })
  void theRestOfACommentedOutRoleGoesToNoOther(String comment) {
    int line = 4 + comment.split("\n", -1).length - 1;
    for (String above : List.of("packer = crate:read,", "packer =", "packer = crate:read", "")) {
      for (String ending : List.of("\n", "\r\n")) {
        String text = "[roles]\n" + above + "\n" + comment + "\n    crate:delete";
        assertRefused(text.replace("\n", ending), line, "commented out on line 3");
      }
    }
  }

  @Test
  void theSameGoesForClaimsAndForIndentedFiles() {
    assertRefused("[claims]\na:b = x,\n#\"c:d\":e =\n  y", 4, "commented out on line 3");
    assertRefused("[roles]\n\ta = x,\n\t# Shift Foreman =\n\t\ty", 4, "commented out on line 3");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "# for the night shift,",
        "#   crate:move,",
        "# ticket=42",
        "# foreman = crate:move",
        "# ==== crates ====",
        "# crates ====",
        "# where level = 3, and only there,",
        "    # only where region = EU,",
        "    # see https://example.com/?key="
      })
  void aRemarkWithinAListLeavesItWhole(String remark) {
    Policy policy = parse("[roles]\npacker = crate:read,\n" + remark + "\n    crate:delete");
    Subject packer = Checks.withRole(policy, "packer");
    assertThat(Checks.has(packer, "crate:delete")).isTrue();
    assertThat(Checks.has(packer, "crate:move")).isFalse();
  }

  @Test
  void aRoleThatIsWhollyCommentedOutIsGone() {
    Policy policy = parse("[roles]\na = read,\n#b =\n#  delete,\nc =\n  write");
    assertThat(Checks.has(Checks.withRole(policy, "a"), "delete")).isFalse();
    assertThat(Checks.has(Checks.withRole(policy, "c"), "write")).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"-", "+", "!", ":", "?", "|", "&", "^", "~", "\u2013", "\u2212"})
  void anOperatorIsNoPartOfAName(String sign) {
    for (String name : List.of("a", "a ", "a\u00a0", "\"a\" ", "")) {
      assertRefused("[roles]\n" + name + sign + "= read", 2, "there is no " + sign + "=");
      assertRefused("[claims]\nt:" + name + sign + "= read", 2, "there is no " + sign + "=");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"*=", "<=", ">>=", "::=", "||=", ".=", "- =", "+ =", ": ="})
  void norIsOneThatStandsApart(String operator) {
    assertRefused("[roles]\na " + operator + " read", 2, "no " + operator.replace(" ", ""));
  }

  @ParameterizedTest
  @ValueSource(strings = {"//", "// ", "  //", "/* ", "<!-- ", "-- ", "!", "! ", "% "})
  void anotherFormatsCommentDefinesNothing(String mark) {
    String cause = mark.strip() + " does not start a comment";
    assertRefused("[roles]\n" + mark + "a = read", 2, cause);
    assertRefused("[claims]\n" + mark + "a:b = read", 2, cause);
  }

  @Test
  void anotherFormatsCommentGrantsNothing() {
    assertRefused("[roles]\na = read,\n  //write, delete", 3, "// does not start a comment");
    assertRefused("[roles]\na = read, //write, delete", 2, "// does not start a comment");
    assertRefused("// The depot\n[roles]", 1, "// does not start a comment");
  }

  @ParameterizedTest
  @ValueSource(strings = {"C++", "A-", "R & D", "/admins", "%wheel", "org:admin", "*", "Tier ***"})
  void aNameMayStillHaveSigns(String role) {
    Policy policy = parse("[roles]\n" + role + " = read");
    assertThat(Checks.has(Checks.withRole(policy, role), "read")).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"a -", "a:", "// a", "!a"})
  void quotesMakeAnyOfThemAName(String role) {
    Policy policy = parse("[roles]\n\"" + role + "\"= \"//depot\"");
    assertThat(Checks.has(Checks.withRole(policy, role), "//depot")).isTrue();
  }

  private static Policy parse(String text) {
    return Policy.parse("depot.ini", text);
  }

  private static void assertRefused(String text, int line, String cause) {
    PolicyException refusal = assertThrows(PolicyException.class, () -> parse(text), text);
    assertThat(refusal).hasMessageThat().contains(cause);
    assertThat(refusal.line()).hasValue(line);
  }
}
