package dev.precept.processor.memo;

import static com.google.common.truth.Truth.assertThat;

import dev.precept.processor.testing.Compiled;
import dev.precept.processor.testing.Program;
import java.util.List;
import org.junit.jupiter.api.Test;

class PermissionsTest {
  @Test
  void callsToAMemoizerNeedWhatTheInterfaceAsks() {
    Program.of(
            "interface Base { @Memoized int inherited(); }",
            "interface Page extends Protected {}",
            "@RequiresPermission(\"use\") interface Whole extends Base { @Memoized int own(); }",
            """
            interface Pages {
              @Memoized @RequiresPermission("read") String text(@On Page page);
              @RequiresPermission("write") default void clear() {}
              @Memoized int open();
            }
            """,
            """
            class Caller {
              void without(PagesMemoizer pages, WholeMemoizer whole, Page page, Page other) {
                pages.open();
                pages.clear(); // expect: permission.unguarded
                whole.own(); // expect: permission.unguarded
                whole.inherited(); // expect: permission.unguarded
                Access.require("read", other);
                pages.text(page); // expect: permission.unguarded
              }
              void with(PagesMemoizer pages, WholeMemoizer whole, Page page) {
                Access.require("use");
                Access.require("read", page);
                whole.inherited();
                pages.text(page);
              }
            }
            """)
        .withLint()
        .assertFindings();
  }

  @Test
  void conflictingRequirementsAreReportedOnlyAtTheInterface() {
    Program.assertFindings(
        "interface A { @RequiresPermission(\"a\") int f(); }",
        "interface B { @RequiresPermission(\"b\") int f(); }",
        "interface Both extends A, B { @Memoized int g(); } // expect: permission.override");
  }

  @Test
  void memoizerBehindAGuardStillChecksOnAHitAndRefusesToStandInFront() {
    Compiled compiled =
        Program.assertFindings(
            "@Guarded interface Pay { @Memoized @RequiresPermission(\"pay:read\") int of(String name); }",
            """
            class Main {
              static int calls;
              static String as(String role, PayGuard pay) {
                Policy policy = Policy.builder().role("hr", "pay:read").role("guest", "enter").build();
                try {
                  return "" + Access.callAs(new Authorizer(policy).subject("ann").roles(role).signIn(), () -> pay.of("bo"));
                } catch (PermissionDeniedException e) {
                  return "denied";
                }
              }
              static List<String> behind() {
                PayGuard pay = new PayGuard(new PayMemoizer(name -> ++calls));
                return List.of(as("hr", pay), as("guest", pay), as("hr", pay));
              }
              static String inFront() {
                try {
                  return "" + new PayMemoizer(PayGuard.wrap(name -> 1));
                } catch (IllegalArgumentException e) {
                  return e.getMessage();
                }
              }
            }
            """);
    assertThat(compiled.call("Main", "behind")).isEqualTo(List.of("1", "denied", "1"));
    assertThat((String) compiled.call("Main", "inFront")).contains("a cache hit would skip");
  }
}
