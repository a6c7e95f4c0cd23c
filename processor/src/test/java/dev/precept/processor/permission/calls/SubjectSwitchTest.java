package dev.precept.processor.permission.calls;

import static com.google.common.truth.Truth.assertThat;
import static dev.precept.processor.permission.calls.Bodies.assertMembers;

import dev.precept.processor.testing.Program;
import org.junit.jupiter.api.Test;

class SubjectSwitchTest {
  @Test
  void aFunctionThatReachesRunAsByAnyRouteStartsWithNothing() {
    assertMembers(
        """
        Runnable kept;
        record Task(Runnable action) {}
        static Runnable logged(Runnable work) { return () -> work.run(); }
        void each(Runnable... all) { for (Runnable one : all) Access.runAs(other, one); }
        void overridden(Runnable work) { work.run(); }
        abstract class Sub extends Shop { void overridden(Runnable work) { each(work); } }
        @RequiresPermission(A) Runnable made() { return () -> a(); } // refused
        @RequiresPermission(A)
        void routes(List<Runnable> queue, java.util.concurrent.Executor pool, Runnable[] slots) {
          each(() -> a()); // refused
          Runnable wrapped = logged(Shop::a); // refused
          Access.runAs(other, wrapped);
          kept = () -> a(); // refused
          slots[0] = () -> a(); // refused
          queue.add(() -> a()); // refused
          pool.execute(() -> a()); // refused
          new Task(() -> a()); // refused
          overridden(() -> a()); // refused
          Optional.<Runnable>of(() -> a()).ifPresent(this::each); // refused
          Supplier<Runnable> factory = () -> () -> a(); // refused
          each(switch (n) { case 0 -> () -> a(); default -> kept; }); // refused
          Runnable[] copied = {() -> a()}; // refused
          each(copied.clone());
          Object matched = (Runnable) () -> a(); // refused
          if (matched instanceof Runnable found) each(found);
          var lazy = queue.stream().filter(task -> a()).sorted(); // refused
          Access.callAs(other, lazy::count);
          Predicate<String> test = text -> a(); // refused
          var negated = test.negate();
          Access.callAs(other, () -> negated.test(""));
        }
        """);
  }

  @Test
  void aLocalClassThatReachesRunAsByAnyRouteStartsWithNothing() {
    assertMembers(
        """
        abstract class Shift { abstract void work(); void start() { Access.runAs(other, this::work); } }
        interface Job extends Runnable { default void start(Subject who) { Access.runAs(who, this); } }
        @RequiresPermission(A)
        void routes() {
          class Own { void work() { a(); } void start() { Access.runAs(other, () -> work()); } } // refused
          class Self implements Runnable { public void run() { a(); } { Access.runAs(other, this); } } // refused
          class Outer { void work() { a(); } class Inner { void go() { work(); } } } // refused
          Outer.Inner inner = new Outer().new Inner();
          Access.runAs(other, inner::go);
          abstract class Base implements Runnable { void start() { Access.runAs(other, () -> run()); } }
          new Base() { public void run() { a(); } }.start(); // refused
          class Tools { static void work() { a(); } } // refused
          Access.runAs(other, Tools::work);
          class Built { Built() { a(); } } // refused
          Access.callAs(other, Built::new);
          interface Helped { void go(); default void work() { a(); } } // refused
          Helped helped = () -> {};
          Access.runAs(other, helped::work);
          new Shift() { void work() { a(); } }.start(); // refused
          Job job = () -> a(); // refused
          job.start(other);
          Access.callAs(other, new Supplier<>() { public Object get() { return a(); } }); // refused
        }
        """);
  }

  @Test
  void codeThatRunsInPlaceKeepsItsChecks() {
    assertMembers(
        """
        static Runnable logged(Runnable work) { return () -> work.run(); }
        <T> T timed(Supplier<T> work) { return work == null ? null : work.get(); }
        void all(Runnable... steps) { for (Runnable step : steps) step.run(); }
        @RequiresPermission(A)
        Object everyday(List<String> names, Map<String, Boolean> known) {
          Access.runAs(other, () -> a()); // refused
          names.forEach(name -> a());
          names.removeIf(name -> a());
          names.sort(Comparator.comparing((String name) -> a()).reversed());
          known.computeIfAbsent("", name -> a());
          new java.util.concurrent.ConcurrentHashMap<String, Boolean>().compute("", (k, v) -> a());
          Optional.of("").map(name -> a()).ifPresentOrElse(found -> a(), Shop::a);
          var stream = names.stream().filter(name -> a());
          stream.flatMap(name -> names.stream().filter(inner -> a())).forEach(name -> a());
          Runnable local = () -> a();
          names.forEach(name -> local.run());
          logged(local).run();
          all(local, Shop::a);
          class Counter { int count; void add(String name) { if (a()) this.count++; } }
          Counter counter = new Counter();
          names.forEach(counter::add);
          new Runnable() { public void run() { a(); } }.run();
          known.put("", timed(() -> a()));
          return names.stream().collect(java.util.stream.Collectors.groupingBy(name -> a()));
        }
        """);
  }

  @Test
  void aReferenceToRunAsCountsAsAUse() {
    String message =
        assertMembers(
                """
                BiConsumer<Subject, Runnable> as = Access::runAs;
                @RequiresPermission(A) void go() { as.accept(other, () -> a()); } // refused
                """)
            .message();
    assertThat(message).contains("its class uses runAs or callAs");
  }

  @Test
  void codeGivenToAnotherClassWithASubjectStartsWithNothing() {
    Program.assertFindings(
        """
        class Users {
          static void as(Subject who, Runnable action) { Access.runAs(who, action); }
          static void timed(Runnable action) { action.run(); }
        }
        class Desk {
          @RequiresPermission("a") void open() {}
          @RequiresPermission("a") void work(Subject visitor) {
            Users.timed(() -> open());
            Users.as(visitor, () -> open()); // expect: permission.unguarded
          }
        }
        """);
  }
}
