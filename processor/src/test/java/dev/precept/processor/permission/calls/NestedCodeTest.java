package dev.precept.processor.permission.calls;

import static com.google.common.truth.Truth.assertThat;
import static dev.precept.processor.permission.calls.Bodies.assertMembers;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class NestedCodeTest {
  @Test
  void lambdasAndLocalClassesHoldWhatTheirMakerHeld() {
    assertMembers(
        """
        interface Step { @RequiresPermission(B) void run(); }
        void made() {
          Runnable early = () -> a(); // refused
          Access.require(A);
          Runnable lambda = () -> a();
          Step step = () -> both();
          Step reference = Shop::both;
          class Local { boolean field = a(); void run() { a(); } }
          new Step() { public void run() { both(); } };
        }
        void checkInside() { Runnable r = () -> Access.require(A); a(); } // refused
        interface Open { void run(); }
        void callableAsOpen() { Open o = (Step & Open) () -> b(); } // refused
        @RequiresPermission(A) interface Job extends Runnable {}
        void callableAsRunnable() { Job job = () -> a(); } // refused
        """);
  }

  @Test
  void codeRunAsAnotherSubjectStartsWithNothing() {
    assertMembers(
        """
        @RequiresPermission(A)
        void switched(Runnable given) {
          boolean may = Access.has(B);
          Access.runAs(other, () -> a()); // refused
          Access.callAs(other, Shop::a); // refused
          Access.runAs(other, () -> { if (may) b(); }); // refused
          Access.runAs(other, x ? given : (Runnable) (() -> a())); // refused
          Access.runAs(other, new Runnable() { public void run() { a(); } }); // refused
          Runnable stored = () -> a(); // refused
          Access.runAs(other, stored);
          class Base implements Runnable { public void run() { a(); } } // refused
          class Job extends Base {}
          Access.runAs(other, new Job());
          class Late { void go() { a(); } } // refused
          Runnable captured = () -> a(); // refused
          long data = java.util.stream.Stream.of(1).filter(i -> a()).count();
          Access.runAs(other, () -> { new Late().go(); captured.run(); n += data; });
          Access.runAs(other, () -> { Access.require(B); Runnable own = () -> b(); own.run(); });
          Access.runAs(other, this::helper);
          Access.runAs(a() ? other : other, given);
          a();
        }
        private void helper() { a(); } // refused
        void answeredForAnother() { if (Access.callAs(other, () -> Access.has(A))) a(); } // refused
        @Privileged("system job") void job() { Access.runAs(other, () -> a()); viaHelper(); }
        private void viaHelper() { a(); Access.runAs(other, () -> b()); } // refused
        """);
  }

  @Test
  void codeHandedToAHelperThatChangesTheSubjectStartsWithNothing() {
    assertMembers(
        """
        void asOther(Runnable action) { Access.runAs(other, action); }
        void logged(Runnable log, Runnable action) { log.run(); asOther(() -> action.run()); }
        void all(Runnable... actions) { Access.runAs(other, actions[1]); }
        class Later { Later(Runnable action) { Access.runAs(other, action); } }
        @RequiresPermission(A)
        void handsOver() {
          asOther(() -> a()); // refused
          asOther(() -> { Access.require(A); a(); });
          logged(() -> a(), () -> {});
          logged(() -> {}, Shop::a); // refused
          all(() -> {}, () -> a()); // refused
          new Later(() -> a()); // refused
        }
        """);
  }

  @Test
  void privateMethodsHoldWhatAllTheirCallersHold() {
    assertMembers(
        """
        @RequiresPermission(A) void first() { shared(); ping(); new Made(); Runnable r = this::referred; }
        void second() { Access.require(B); shared(); }
        private void shared() {
          either();
          a(); // refused
        }
        private void ping() { a(); pong(); }
        private void pong() { if (x) ping(); a(); }
        private void referred() { a(); }
        static class Made { private Made() { a(); } }
        private void unused() { a(); } // refused
        private void loopA() { loopB(); }
        private void loopB() { loopA(); a(); } // refused
        @RequiresPermission(A) void third() { alsoFromField(); writeReplace(); }
        boolean field = alsoFromField();
        private boolean alsoFromField() { return a(); } // refused
        private Object writeReplace() { return a(); } // refused
        @RequiresPermission(A) private void declared() { a(); }
        void fourth() { declared(); } // refused
        """);
  }

  @Test
  void theMessageNamesTheCallerThatFallsShort() {
    String message =
        assertMembers(
                """
                @RequiresPermission(A) void careful() { helper(); }
                void careless() { helper(); }
                private void helper() { a(); } // refused
                """)
            .message();
    assertThat(message).contains("Shop.careless() calls it without this permission");
  }

  @Test
  void aLongChainOfHelpersIsFollowed() {
    String chain =
        IntStream.range(0, 2000)
            .mapToObj(i -> "private void h%d() { h%d(); }\n".formatted(i, i + 1))
            .collect(Collectors.joining());
    assertMembers(
        chain
            + """
            private void h2000() {
              a();
              b(); // refused
            }
            @RequiresPermission(A) void start() { h0(); }
            """);
  }

  @Test
  void aResourceIsHeldForOneUnchangingVariable() {
    assertMembers(
        """
        final Protected home = null;
        Protected current;
        void same(Protected p) { Access.require(A, p); edit(p); edit((Protected) (p)); }
        void asked(Protected p) { boolean may = Access.has(A, p); if (may) edit(p); }
        void another(Protected p, Protected q) { Access.require(A, p); edit(q); } // refused
        void general(Protected p) { Access.require(A); edit(p); } // refused
        void notGeneral(Protected p) { Access.require(A, p); a(); } // refused
        void changed(Protected p) { Access.require(A, p); p = current; edit(p); } // refused
        void computed(Supplier<Protected> s) { Access.require(A, s.get()); edit(s.get()); } // refused
        void finalField() { Access.require(A, home); edit(this.home); }
        void foreignField(Shop s) { Access.require(A, home); edit(s.home); } // refused
        void field() { Access.require(A, current); edit(current); } // refused
        void inheritedField() {
          Access.require(A, home);
          new Shop() { void io() { edit(home); } }; // refused
        }
        void each(List<Protected> all) { for (Protected p : all) if (Access.has(A, p)) edit(p); }
        void stale(Protected first) {
          Protected p;
          for (p = first, Access.require(A, p); x; p = p.parent()) edit(p); // refused
        }
        """);
  }

  @Test
  void aResourcePassesThroughParameters() {
    assertMembers(
        """
        @RequiresPermission(A) void on(Protected q, @On Protected p) { edit(p); helper(1, p); }
        @RequiresPermission(A) void wrong(Protected q, @On Protected p) { edit(q); } // refused
        @RequiresPermission(A) void moved(@On Protected p) { p = p.parent(); edit(p); } // refused
        private void helper(int depth, Protected page) { edit(page); }
        @RequiresPermission(A) void climbs(@On Protected p) { climb(p); }
        private void climb(Protected p) { edit(p); climb(p.parent()); } // refused
        @RequiresPermission(A) void move(@On Protected from, @On Protected to) {}
        void half(Protected p, Protected q) { Access.require(A, p); move(p, q); } // refused
        interface Editor { @RequiresPermission(A) void apply(Shop shop, @On Protected page); }
        @RequiresPermission(A) void own(@On Protected p) {}
        void functions() {
          Editor lambda = (shop, page) -> edit(page);
          Editor unbound = Shop::own;
          Consumer<Protected> open = Shop::edit; // refused
        }
        """);
  }
}
