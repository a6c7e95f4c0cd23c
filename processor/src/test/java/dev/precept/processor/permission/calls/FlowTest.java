package dev.precept.processor.permission.calls;

import static dev.precept.processor.permission.calls.Bodies.assertMembers;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.condition.JRE;

class FlowTest {
  @Test
  void aCheckCoversWhatFollowsItOnEveryPath() {
    assertMembers(
        """
        void first() { Access.require(A); a(); }
        void late() { a(); Access.require(A); } // refused
        void onePath() { if (x) Access.require(A); a(); } // refused
        void allPaths() { if (x) Access.require(A); else if (y) return; else Access.require(A); a(); }
        void joined() { Access.require("" + (Shop.A)); a(); }
        void unknownName(String name) { Access.require(name); a(); } // refused
        void ignored() { Access.has(A); a(); } // refused
        void asserted() { assert Access.has(A) && a(); a(); } // refused
        void locked() { synchronized (this) { Access.require(A); } a(); }
        void switchedOff() { if (false) a(); } // refused
        static class Lookalike { static void require(String name) {} }
        void lookalike() { Lookalike.require(A); a(); } // refused
        """);
  }

  @Test
  void anAnswerIsFollowedThroughOperators() {
    assertMembers(
        """
        boolean and() { return x && Access.has(A) && a(); }
        boolean or() { return !Access.has(A) || a(); }
        boolean wrongSide() { return Access.has(A) || a(); } // refused
        void weakened() { if (x || Access.has(A)) a(); } // refused
        void deMorgan() { if (!(Access.has(A) && Access.has(B))) return; both(); }
        void ternary() { if (x ? Access.has(A) : false) a(); }
        void openTernary() { if (x ? Access.has(A) : true) a(); } // refused
        boolean operand() { return Access.has(A) ? a() : false; }
        void compared() { if (Access.has(A) == false) throw new Error(); a(); }
        void different() { if (Access.has(A) != x) a(); } // refused
        void cast() { if ((boolean) Access.has(A)) a(); }
        void strict() { if (Access.has(A) & Access.has(B)) both(); }
        boolean strictRunsBoth() { return Access.has(A) & a(); } // refused
        void exclusive() { if (Access.has(A) ^ Access.has(B)) either(); }
        """);
  }

  @Test
  void joinedPathsHoldWhatEachImplies() {
    assertMembers(
        """
        void choice() { if (Access.has(A) || Access.has(B)) either(); }
        void noMember() { if (Access.has(A) || Access.has(B)) a(); } // refused
        void otherChoice() { if (Access.has(A) || Access.has(C)) either(); } // refused
        void fallback() { if (!Access.has(A)) Access.require(B); either(); }
        void common() { if (Access.has(A) && Access.has(B) || Access.has(C) && Access.has(A)) a(); }
        """);
  }

  @Test
  void noAlternativeIsForgottenHoweverManyThereAre() {
    String pairs =
        IntStream.range(0, 30)
            .mapToObj(i -> "Access.has(\"p%d\") && Access.has(\"q%d\")".formatted(i, i))
            .collect(Collectors.joining(" || "));
    String names =
        IntStream.range(1, 30).mapToObj(i -> "\"q" + i + "\"").collect(Collectors.joining(", "));
    assertMembers(
        """
        @RequiresPermission(anyOf = {"q0", NAMES}) void any() {}
        @RequiresPermission(anyOf = {NAMES}) void allButOne() {}
        void enough() { if (PAIRS) any(); }
        void tooFew() { if (PAIRS) allButOne(); } // refused
        """
            .replace("NAMES", names)
            .replace("PAIRS", pairs));
  }

  @Test
  void onlyAnEffectivelyFinalFlagKeepsAnAnswer() {
    assertMembers(
        """
        void kept() { boolean may = Access.has(A); boolean not = !may; if (not) return; a(); }
        void boxed() { Boolean may = Access.has(A); if (may) a(); }
        void captured() { var may = Access.has(A); Runnable r = () -> { if (may) a(); }; }
        void assignedOnce() { boolean may; if (x) may = Access.has(A); else may = false; if (may) a(); }
        void oneBranchOpen() { boolean may; if (x) may = Access.has(A); else may = y; if (may) a(); } // refused
        void perCase() {
          boolean may;
          switch (n) { case 1: may = false; break; default: may = Access.has(A); }
          if (may) a();
        }
        void reassigned() { boolean may = Access.has(A); (may) = x; if (may) a(); } // refused
        void updated() { boolean may = Access.has(A); may |= x; if (may) a(); } // refused
        void twice() { boolean may; may = Access.has(A); may = x; if (may) a(); } // refused
        void field() { x = Access.has(A); if (x) a(); } // refused
        void parameter(boolean may) { if (x) may = Access.has(A); if (may) a(); } // refused
        """);
  }

  @Test
  void loopsMayRunNoTimesAndBeLeftEarly() {
    assertMembers(
        """
        void skipped() { while (x) Access.require(A); a(); } // refused
        void eachSkipped(int[] all) { for (int i : all) Access.require(A); a(); } // refused
        void once() { do Access.require(A); while (a()); a(); }
        void continued() { do { if (x) continue; Access.require(A); } while (a()); } // refused
        void broken() { do { if (x) break; Access.require(A); } while (y); a(); } // refused
        void until() { while (!Access.has(A)) n++; a(); }
        void untilOrBreak() { while (!Access.has(A)) if (x) break; a(); } // refused
        void endless() { while (true) if (Access.has(A)) break; a(); }
        void bare() { for (;;) if (Access.has(A)) break; a(); }
        void update() { for (; x; a()) Access.require(A); }
        void updateSkipping() { for (; x; a()) { if (y) continue; Access.require(A); } } // refused
        void init() { for (Access.require(A); a(); ) {} a(); }
        void labelled() { out: { if (x) break out; Access.require(A); } a(); } // refused
        void outer() {
          outer: for (; x; a()) { // refused
            while (y) continue outer;
            Access.require(A);
          }
        }
        void inner() { do { while (y) break; Access.require(A); } while (x); a(); }
        """);
  }

  @Test
  void switchesFallThroughAndMayMatchNothing() {
    assertMembers(
        """
        void entered() { switch (n) { case 1: Access.require(A); case 2: a(); } } // refused
        void fallsIn() { switch (n) { case 1: n++; default: Access.require(A); } a(); }
        void breaksOut() { switch (n) { case 1: break; default: Access.require(A); } a(); } // refused
        void noDefault() { switch (n) { case 1 -> Access.require(A); } a(); } // refused
        void rules() { switch (n) { case 1 -> { Access.require(B); } default -> Access.require(A); } either(); }
        void noFall() { switch (n) { case 1 -> Access.require(A); default -> a(); } } // refused
        void value() {
          if (switch (n) { case 1 -> Access.has(A); case 2 -> { yield false; } default -> throw new Error(); }) a();
        }
        void openValue() { if (switch (n) { case 1: yield Access.has(A); default: yield x; }) a(); } // refused
        void operand() { n += 1 + switch (n) { default: Access.require(A); yield 1; }; a(); }
        void maybe() { x = y && switch (n) { default: Access.require(A); yield true; }; a(); } // refused
        """);
  }

  @Test
  void aSwallowedDenialHoldsNothing() {
    assertMembers(
        """
        void swallowed() { try { Access.require(A); } catch (RuntimeException e) {} a(); } // refused
        void handler() { try { Access.require(A); } catch (PermissionDeniedException e) { a(); } } // refused
        void union() { try { Access.require(A); io(); } catch (java.io.IOException | RuntimeException e) {} a(); } // refused
        void error() { try { Access.require(A); } catch (StackOverflowError e) {} a(); } // refused
        void rethrown() { try { Access.require(A); } catch (RuntimeException e) { throw e; } a(); }
        void before() { Access.require(A); try { io(); } catch (Exception e) { a(); } finally { a(); } }
        void cleanUp() { try { Access.require(A); } finally { a(); } } // refused
        void afterCleanUp() { try { Access.require(A); } finally { n++; } a(); }
        void cancelled() { out: try { Access.require(A); } finally { if (x) break out; } a(); } // refused
        void inFinally() { while (true) try { break; } finally { Access.require(A); } a(); }
        """);
  }

  @Test
  void anotherExceptionHoldsWhatCameBeforeIt() {
    assertMembers(
        """
        void checkFirst() { try { Access.require(A); io(); } catch (java.io.IOException e) { a(); } a(); }
        void checkLast() { try { io(); Access.require(A); } catch (java.io.IOException e) {} a(); } // refused
        void divides() { try { n = 1 / n; Access.require(A); } catch (ArithmeticException e) {} a(); } // refused
        void unboxes(Boolean z) { try { if (z) Access.require(A); else return; } catch (NullPointerException e) {} a(); } // refused
        void throwsIt(IllegalStateException z) { try { if (!Access.has(A)) throw z; } catch (IllegalStateException e) {} a(); } // refused
        void closes(java.io.Reader r) { try (r) { Access.require(A); } catch (java.io.IOException e) {} a(); } // refused
        void translated() {
          try {
            try { Access.require(A); } catch (RuntimeException e) { io(); return; }
          } catch (java.io.IOException e) {
            a(); // refused
          }
        }
        """);
  }

  @Test
  @EnabledForJreRange(min = JRE.JAVA_25)
  void patternsCallAccessorsAndGuardsAreConditions() {
    assertMembers(
        """
        record Pay(@RequiresPermission(A) int cents, String name) {}
        record Slip(Pay pay) {}
        boolean taken(Object o) { return o instanceof Slip(Pay(_, var name)); } // refused
        boolean checked(Object o) { return Access.has(A) && o instanceof Pay(int cents, _); }
        boolean typeOnly(Object o) { return o instanceof Slip(Pay pay); }
        void cases(Object o) {
          switch (o) {
            case String s when Access.has(A) && a() -> a();
            case Pay(int cents, _) when Access.has(A) -> {} // refused
            case Integer i when a() -> {} // refused
            default -> a(); // refused
          }
        }
        void exhaustive(Object o) { switch (o) { case Object any: Access.require(A); } a(); }
        static class Base { @RequiresPermission(A) Base() {} }
        static class Early extends Base { Early() { Access.require(A); super(); } }
        """);
  }
}
