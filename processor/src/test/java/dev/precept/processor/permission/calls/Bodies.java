package dev.precept.processor.permission.calls;

import dev.precept.processor.testing.Compiled;
import dev.precept.processor.testing.Program;

/** Compiles members next to a few protected methods. {@code // refused} marks an unguarded call. */
final class Bodies {
  private static final String FIXTURE =
      """
      abstract class Shop {
        static final String A = "a", B = "b", C = "c";
        boolean x, y;
        int n;
        Subject other;
        @RequiresPermission(A) static boolean a() { return true; }
        @RequiresPermission(B) static boolean b() { return true; }
        @RequiresPermission({A, B}) static void both() {}
        @RequiresPermission(anyOf = {A, B}) static void either() {}
        @RequiresPermission(A) static void edit(@On Protected page) {}
        abstract void io() throws java.io.IOException;
      """;

  private Bodies() {}

  static Compiled assertMembers(String members) {
    return Program.assertFindings(
        FIXTURE + members.replace("// refused", "// expect: permission.unguarded") + "}");
  }
}
