package dev.precept.processor.interpreter;

import static dev.precept.processor.interpreter.Examples.assertAgree;

import org.junit.jupiter.api.Test;

/** Statements have the same outcome in the interpreter as on the JVM. */
class ControlFlowTest {
  @Test
  void finallyBlocksAndResources() throws Exception {
    assertAgree(
        """
        record Door(StringBuilder log, String name) implements AutoCloseable {
          public void close() { log.append(name); if (name.equals("!")) throw new IllegalStateException(); }
        }
        static String doors(String name, int n) {
          StringBuilder log = new StringBuilder();
          Door first = new Door(log, "a");
          try (first; Door none = null; Door last = new Door(log, name)) {
            if (n == 1) return "early" + log;
            log.append(4 / n);
          } catch (ArithmeticException | IllegalStateException e) {
            log.append(e instanceof ArithmeticException).append(e.getSuppressed().length);
          } finally { log.append("f"); }
          return log.toString();
        }
        static int loops() {
          int n = 0;
          outer: again: for (int i = 0; i < 4; i++) {
            try { try { if (i == 1) continue again; if (i == 3) break outer; n += 1; } finally { n *= 2; } } finally { n += 100; }
          }
          return n;
        }
        static int overridden() { try { throw new Error(); } finally { return 2; } }
        static int again() { try { return 1 / 0; } catch (ArithmeticException | Error e) { throw e; } }
        static int kept() { int n = 1; try { return n; } finally { n = 5; } }
        static int uncaught(int[] n) { try { return 1; } catch (RuntimeException e) { return 2; } finally { n[0] = 1 / n[0]; } }
        static String inside(int n) {
          return new StringBuilder("a" + n + switch (n) {
            case 0, 1 -> { try { yield 6 / n; } catch (RuntimeException e) { yield 1 + switch (n) { default -> { try { yield 2; } finally { n++; } } }; } finally { n++; } }
            default -> 9;
          } + n).toString();
        }
        """,
        "doors(\"b\", 2)",
        "doors(\"b\", 1)",
        "doors(\"!\", 1)",
        "doors(\"!\", 0)",
        "doors(\"!\", 2)",
        "loops()",
        "overridden()",
        "kept()",
        "again()",
        "uncaught(new int[1])",
        "inside(0) + inside(1) + inside(2)");
  }

  @Test
  void switchesLoopsAndAssertions() throws Exception {
    assertAgree(
        """
        static int fall(String s) {
          int n = 0;
          switch (s) { case "Aa": n++; case "BB": n += 10; break; default: n = 5; break; case "x": return 0; }
          switch (n) { case 5: return -1; case 1: break; case 10: n++; break; default: int late = 1; n += late; }
          return n;
        }
        static long sum(List<? extends Character> all) { long s = 0; for (long c : all) s += c; return s; }
        static int checked(int n) { assert n > 0 : n; synchronized (Examples.class) { do { n -= 2; } while (n > 0); } return n; }
        static int bound(Object o) { if (!(o instanceof String s) || s.isEmpty()) return -1; return s.length(); }
        static String steps() { Character c = 'a'; c++; Object o = 1; o += "x"; String[] t = {null}; t[0] += c; return t[0] + o; }
        """,
        "fall(\"Aa\") + \" \" + fall(\"BB\") + fall(\"\") + fall(\"x\")",
        "fall(null)",
        "sum(List.of('a', 'b'))",
        "checked(3)",
        "checked(0)",
        "bound(1) + bound(\"\") + bound(\"abc\")",
        "steps()");
  }

  @Test
  void longChains() throws Exception {
    assertAgree(
        "static int sum(int n) { return n"
            + " + n".repeat(300)
            + "; }"
            + "static String text(int n) { return \"\""
            + " + n".repeat(300)
            + "; }"
            + "static boolean all(int n) { return n > 0"
            + " && n > 1".repeat(300)
            + "; }"
            + "static int pick(int n) { "
            + "if (n-- == 0) return 1; else ".repeat(300)
            + "return n; }",
        "sum(2)",
        "text(2)",
        "all(2)",
        "pick(400)");
  }
}
