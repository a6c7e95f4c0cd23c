package dev.precept.processor.permission.calls;

import static dev.precept.processor.permission.calls.Bodies.assertMembers;

import org.junit.jupiter.api.Test;

class ResourceVariableTest {
  private static final String USE = "Access.require(A, p); edit(p);";

  @Test
  void aLocalThatIsAssignedOnlyWhileUnassignedIsEffectivelyFinal() {
    // javac accepts the lambda only if it agrees that the variable is effectively final.
    assertMembers(
        """
        Protected q;
        void braced() { Protected p; switch (n) { case 1: { p = q; break; } default: { p = q; } } USE }
        void rules() { Protected p; switch (n) { case 1 -> p = q; default -> p = q; } USE }
        void yields() { Protected p; n = switch (n) { case 1: p = q; yield 1; default: p = q; yield 2; }; USE }
        void returns() { Protected p; if (x) { p = q; return; } p = q; USE }
        void throwsOut() { Protected p; if (x) { p = q; throw new Error(); } p = q; USE }
        void labelled() { Protected p; found: { if (x) { p = q; break found; } p = q; } USE }
        void searches() { Protected p; while (true) if (x) { p = q; break; } USE }
        void nested() { Protected p; out: for (;;) while (y) if (x) { p = q; break out; } USE }
        void once() { Protected p; do p = q; while (false); USE }
        void eachRound() { while (x) { Protected p; p = q; USE } }
        void chosen() { Protected p; Object o = x ? (p = q) : (p = null); USE }
        void inCase() { switch (n) { case 1: Protected p; p = q; USE } }
        void inFor() { for (Protected p; x; ) { p = q; USE break; } }
        void tried() { Protected p; try { p = q; } finally { n++; } USE }
        void handlers() { Protected p; try { io(); return; } catch (Error e) { p = q; } catch (Exception e) { p = q; } USE }
        void twice() { Protected p; p = q; p = q; Access.require(A, p); edit(p); } // refused
        """
            .replace("USE", USE + " Runnable proof = () -> p.acl();"));
  }

  @Test
  void aLocalThatMayBeAssignedTwiceIsNot() {
    assertMembers(
        """
        Protected q;
        void falls() { Protected p; switch (n) { case 1: p = q; default: p = q; } USE } // refused
        void breaks() { Protected p; switch (n) { case 1: p = q; break; default: } p = q; USE } // refused
        void loops() { Protected p; do p = q; while (x); USE } // refused
        void continues() { Protected p; for (;;) { p = q; if (x) continue; break; } USE } // refused
        void outer() { Protected p; out: for (;;) for (;;) { p = q; if (x) continue out; break out; } USE } // refused
        void tested() { Protected p; while ((p = q) == null) n++; USE } // refused
        void updates() { Protected p; for (; x; p = q) n++; p = q; USE } // refused
        void caught() { Protected p; try { p = q; io(); return; } catch (Exception e) { p = q; } USE } // refused
        void cleaned() { Protected p; try { p = q; return; } finally { p = q; USE } } // refused
        void onTheWay() { Protected p; out: try { break out; } finally { p = q; } p = q; USE } // refused
        void lambdaReturns() { Protected p; p = q; Runnable r = () -> { return; }; p = q; USE } // refused
        void each(List<Protected> all) { for (Protected p : all) { p = q; USE } } // refused
        void stale() {
          Protected p;
          if (x) { p = q; Access.require(A, p); } else return;
          p = p.parent();
          edit(p); // refused
        }
        """
            .replace("USE", USE));
  }

  @Test
  void aFinalFieldBelongsToOneObject() {
    assertMembers(
        """
        static class Plot implements Protected {
          static final Protected ROOT = null;
          final Protected home = null;
          private final Protected own = null;
          final Plot next = null;
          Plot loose;
          public Acl acl() { return null; }
          void anonymous() { Access.require(A, home); new Object() { { edit(home); edit(Plot.this.home); } }; }
          void notInherited() { Access.require(A, own); new Plot() { { edit(own); } }; }
          void inherited() { Access.require(A, home); new Plot() { { edit(home); } }; } // refused
          void otherThis() { Access.require(A, this); new Plot() { { edit(this); } }; } // refused
          void sameThis() { Access.require(A, this); new Plot() { { edit(Plot.this); } }; }
          void ofLocal(Plot p) { Access.require(A, p.next.home); edit(p.next.home); }
          void ofAnother(Plot p, Plot q) { Access.require(A, p.home); edit(q.home); } // refused
          void ofChanged(Plot p) { Access.require(A, p.home); p = next; edit(p.home); } // refused
          void ofLoose() { Access.require(A, loose.home); edit(loose.home); } // refused
          class Inner extends Plot {
            void outer() { Access.require(A, Plot.this); edit(Plot.this); }
            void viaSuper() { Access.require(A, super.home); edit(home); }
            void mixed() { Access.require(A, Plot.this.home); edit(home); } // refused
          }
        }
        """);
  }

  @Test
  void aPrivateMethodKeepsChecksOnTheFieldsOfTheSameObject() {
    assertMembers(
        """
        static final Protected ROOT = null;
        final Protected home = null;
        void own() { Access.require(A, home); first(); Runnable r = this::first; given(this); }
        private void first() { second(); }
        private void second() { edit(home); }
        private static void given(Shop shop) { passed(shop); }
        private static void passed(Shop shop) { used(shop); }
        private static void used(Shop shop) { edit(shop.home); }
        void foreign(Shop s) { Access.require(A, s.home); s.second(); }
        void wrong(Shop s) { Access.require(A, home); s.onAnother(); Consumer<Shop> c = Shop::unbound; }
        private void onAnother() { edit(home); } // refused
        private void unbound() { edit(home); } // refused
        void shared(Shop s) { Access.require(A, ROOT); s.root(); }
        private void root() { edit(ROOT); }
        class Inner {
          void go(Inner peer) { Access.require(A, home); second(); mine(); peer.theirs(); }
          private void mine() { edit(home); }
          private void theirs() { edit(home); } // refused
        }
        """);
  }
}
