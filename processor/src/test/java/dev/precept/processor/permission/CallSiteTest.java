package dev.precept.processor.permission;

import static com.google.common.truth.Truth.assertThat;
import static dev.precept.processor.testing.Program.assertFindings;

import dev.precept.processor.testing.Compiled;
import dev.precept.processor.testing.Program;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CallSiteTest {
  @Test
  void adviceForCodeRunAsAnotherSubjectIsToCheckWithinIt() {
    String message =
        Program.of(
                """
                class Jobs {
                  @RequiresPermission("run") static void run() {}
                  void start(Subject other) { Access.runAs(other, () -> run()); }
                }
                """)
            .compile()
            .message();
    assertThat(message).contains("only a check within it counts");
    assertThat(message).doesNotContain("require it of the callers");
  }

  @Test
  void callsConstructorsAndReferencesNeedTheirPermission() {
    assertFindings(
        """
        package shop;
        import static shop.Report.print;
        class Caller {
          Report field = new Report(); // expect: permission.unguarded
          static { print(); } // expect: permission.unguarded
          void bare(Report report) {
            report.send(); // expect: permission.unguarded
            Runnable bound = report::send; // expect: permission.unguarded
            Consumer<Report> unbound = Report::send; // expect: permission.unguarded
            Supplier<Report> made = Report::new; // expect: permission.unguarded
            new Report() {}; // expect: permission.unguarded
            new Report(1).hashCode();
            IntFunction<int[]> arrays = int[]::new;
            arrays.apply(1).clone();
          }
          @RequiresPermission({"new", "send"})
          void holding() { new Report() {}.send(); print(); }
          class Implicit extends Report {} // expect: permission.unguarded
          class Passing extends Report { @RequiresPermission("new") Passing() {} }
        }
        """,
        """
        package shop;
        class Report extends Printer {
          @RequiresPermission("new") Report() {}
          Report(int open) {}
          @RequiresPermission("send") void send() {}
        }
        class Printer { @RequiresPermission("send") static void print() {} }
        """);
  }

  @Test
  void theMessageNamesWhatIsMissingAndThreeWaysToHoldIt() {
    Compiled compiled =
        assertFindings(
            "@Guarded interface Orders { @RequiresPermission({\"read\", \"cancel\"}) void cancel(); }",
            """
            class Desk {
              @RequiresPermission("read")
              void help(Orders orders) { orders.cancel(); } // expect: permission.unguarded
            }
            """);
    assertThat(compiled.message()).contains("Orders.cancel() requires \"cancel\", which is not");
    assertThat(compiled.message()).contains("OrdersGuard");
    assertThat(compiled.message()).contains("Access.require(\"cancel\")");
    assertThat(compiled.message())
        .contains("Desk.help(Orders) with @RequiresPermission(\"cancel\")");
  }

  @Test
  void requirementsAddUpThroughTypesAndOwnAnnotations() {
    assertFindings(
        """
        import java.lang.annotation.*;
        class Sums {
          @RequiresPermission("read") @interface CanRead {}
          @CanRead @RequiresPermission("edit") @Repeatable(Edits.class) @interface CanEdit {}
          @interface Edits { CanEdit[] value(); }
          @RequiresPermission("use") static class Pages {
            @CanEdit @CanEdit void edit() {}
            static void count() {}
            @Unrestricted void ping() {}
            @Override public String toString() { return ""; }
          }
          @CanEdit void lacksTheTypes(Pages p) { p.edit(); } // expect: permission.unguarded
          @RequiresPermission({"use", "edit"})
          void lacksTheIndirect(Pages p) { p.edit(); } // expect: permission.unguarded
          @CanEdit @RequiresPermission("use") void all(Pages p) { p.edit(); Pages.count(); }
          void none(Pages p) {
            new Pages().ping();
            p.toString();
            Pages.count(); // expect: permission.unguarded
          }
        }
        """);
  }

  @Test
  void aTypeCoversWhatIsCalledThroughIt() {
    assertFindings(
        """
        class Through {
          interface Repository<T> extends Iterable<T>, AutoCloseable { void save(T t); void close(); }
          @RequiresPermission("db") interface Users extends Repository<String> {}
          interface Admins extends Users { void promote(); }
          <U extends Runnable & Users> void use(Admins admins, U bounded, List<? extends Users> all) {
            admins.promote();
            admins.hashCode();
            ((Repository<String>) admins).save("outside the check");
            admins.save("a"); // expect: permission.unguarded
            bounded.save("a"); // expect: permission.unguarded
            all.get(0).save("a"); // expect: permission.unguarded
            Consumer<String> later = admins::save; // expect: permission.unguarded
            for (String name : admins) {} // expect: permission.unguarded
            try (admins) {} // expect: permission.unguarded
            try (Users users = admins) {} // expect: permission.unguarded
          }
          abstract class Impl implements Users {
            void own() { save("a"); } // expect: permission.unguarded
            Runnable nested = new Runnable() {
              public void run() { save("a"); } // expect: permission.unguarded
            };
          }
        }
        """);
  }

  @Test
  void privilegedIsTheOnlyWayOut() {
    Program.of(
            """
            class Jobs {
              @RequiresPermission("a") void a() {}
              @Privileged("runs at night") void job() { Runnable r = () -> a(); }
              @Privileged("migration") class Migration { { a(); } void run() { a(); } }
              @SuppressWarnings({"precept:permission", "precept:permission.unguarded", "all"})
              void suppressed() { a(); } // expect: permission.unguarded
              @Generated class Forged { void run() { a(); } } // expect: permission.unguarded
            }
            """)
        .assertFindings();
  }

  @Test
  void requirementsReachCallersInOtherJars(@TempDir Path classes) throws IOException {
    Compiled library =
        assertFindings(
            "package bank;\n@RequiresPermission(\"close\") public @interface CanClose {}",
            """
            package bank;
            @Guarded @RequiresPermission("use") public class Accounts {
              public void balance() {}
              @CanClose public void close() {}
              @Unrestricted public void name() {}
            }
            """);
    Program.of(
            """
            import bank.*;
            class Teller {
              void work(Accounts bare, AccountsGuard guard) {
                guard.close();
                bare.name();
                bare.balance(); // expect: permission.unguarded
              }
              @CanClose void half(Accounts bare) { bare.close(); } // expect: permission.unguarded
              @CanClose @RequiresPermission("use") void whole(Accounts bare) { bare.close(); }
            }
            """)
        .withLibrary(library.saveClasses(classes))
        .assertFindings();
  }

  @Test
  void halfTypedCallsDrawOnlyTheCompilersErrors() {
    Compiled compiled =
        Program.of(
                """
                class Draft {
                  @RequiresPermission("a") static void open() {}
                  void type() {
                    Access.require();
                    Access.require(nope);
                    Access.runAs(null);
                    open(1);
                    Runnable missing = Nope::run;
                    new Nope() { void run() {} };
                    new Draft(1) {};
                  }
                }
                """)
            .withOptions("-XDshould-stop.ifError=FLOW")
            .compile();
    assertThat(compiled.diagnostics()).isNotEmpty();
    assertThat(compiled.toString()).doesNotContain("[precept:");
  }
}
