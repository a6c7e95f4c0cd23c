package dev.precept.processor.permission;

import static com.google.common.truth.Truth.assertThat;
import static dev.precept.processor.testing.Program.assertFindings;

import dev.precept.processor.testing.Compiled;
import org.junit.jupiter.api.Test;

class OverrideTest {
  private static final String[] SPRING = {
    "package org.springframework.web.bind.annotation;\npublic @interface RequestMapping {}",
    "package jakarta.annotation;\npublic @interface PostConstruct {}",
    "package jakarta.enterprise.event;\npublic @interface Observes {}"
  };

  @Test
  void anOverrideInheritsThroughGenericAndRawSupertypes() {
    assertFindings(
        """
        class Stores {
          interface Store<T> { @RequiresPermission("write") void save(T item); }
          static abstract class Lists<E> implements Store<List<E>> {}
          static class Names extends Lists<String> {
            public void save(List<String> item) { audit(); }
            public void save(int overload) {}
            @RequiresPermission("write") void audit() {}
          }
          static class Erased<T> implements Store<T> { public void save(Object item) {} }
          static class Plain { public void save(String item) {} }
          static class Mixed extends Plain implements Store<String> {}
          void use(Names names, Erased<String> erased, Plain plain, Mixed mixed) {
            names.save(1);
            plain.save("a");
            names.save(List.of()); // expect: permission.unguarded
            erased.save("a"); // expect: permission.unguarded
            mixed.save("a"); // expect: permission.unguarded
          }
        }
        """);
  }

  @Test
  void anOverrideMayAskForLessAndNeverForMore() {
    assertFindings(
        """
        class Asks {
          interface Both { @RequiresPermission({"a", "b"}) void run(); }
          class Less implements Both { @RequiresPermission(anyOf = {"a", "c"}) public void run() {} }
          class None implements Both { @Unrestricted public void run() {} }
          class StillNone extends None { public void run() {} }
          class More implements Both { @RequiresPermission("c") public void run() {} } // expect: permission.override
          class Again extends More { public void run() {} }
          class Back extends Less { @RequiresPermission("a") public void run() {} } // expect: permission.override
          @RequiresPermission("a") class ByType implements Runnable {
            public void run() {} // expect: permission.override
            public String toString() { return ""; }
          }
          @RequiresPermission("a") public int hashCode() { return 0; } // expect: permission.override
          class Base { @RequiresPermission("a") public void run() {} }
          class Inherited extends Base implements Runnable {} // expect: permission.override
          class Further extends Inherited {}
          void use(StillNone none) {
            none.run();
            class Local implements Runnable { @RequiresPermission("a") public void run() {} } // expect: permission.override
          }
        }
        """);
  }

  @Test
  void methodsThatBecomeOneAreComparedWhereTheTypeVariableIsFixed() {
    assertFindings(
        """
        class Late {
          interface Station<T> { void fire(T load); }
          static class Kiln { @RequiresPermission("a") public void fire(String load) {} }
          static abstract class Open<T> extends Kiln implements Station<T> {}
          static class Tiles extends Open<String> {} // expect: permission.override
          static class Further extends Tiles {}
          static class Numbers extends Open<Integer> { public void fire(Integer load) {} }
          static class Plain { public void fire(String load) {} }
          static abstract class Strict<T> extends Plain { @RequiresPermission("a") public abstract void fire(T load); }
          static class Both extends Strict<String> { public void fire(String load) {} } // expect: permission.override
        }
        """);
  }

  @Test
  void aPackagePrivateMethodIsComparedWhenTheHierarchyComesBackToItsPackage() {
    assertFindings(
        """
        package farm;
        public class Pump {
          void drain() {}
          void fill(Object water) {}
          static class Inherits extends yard.YardPump {}
          static class Overrides extends yard.YardPump { public void drain() {} } // expect: permission.override
          interface Tank<T> { @RequiresPermission("a") void fill(T water); }
          static class Bridges extends yard.YardPump implements Tank<String> {
            public void fill(String water) {} // expect: permission.override
          }
        }
        """,
        """
        package yard;
        public class YardPump extends farm.Pump { @RequiresPermission("a") public void drain() {} }
        """);
  }

  @Test
  void aPackagePrivateMethodIsComparedWithTheDefaultMethodThatItDisplaces() {
    assertFindings(
        """
        package farm;
        class Wells {
          interface Drains { default void drain() {} }
          static class Displaced extends yard.Well implements Drains {} // expect: permission.override
          static class Further extends Displaced {}
          static class Own extends yard.Well implements Drains { public void drain() {} }
        }
        """,
        """
        package yard;
        public class Well { @RequiresPermission("a") void drain() {} }
        """);
  }

  @Test
  void differentRequirementsMustBeChosenBetween() {
    assertFindings(
        """
        class Choices {
          interface A { @RequiresPermission("a") void run(); }
          interface AlsoA { @RequiresPermission("a") void run(); }
          interface B { @RequiresPermission("b") void run(); }
          interface Same extends A, AlsoA {}
          interface Undeclared extends A, B {} // expect: permission.override
          class Silent implements A, B { public void run() {} } // expect: permission.override
          class Open implements A, Runnable { public void run() {} } // expect: permission.override
          class Chosen implements A, B { @RequiresPermission(anyOf = {"a", "b"}) public void run() {} }
          @RequiresPermission("a")
          <T extends A & B> void bounded(T both) { both.run(); } // expect: permission.unguarded
        }
        """);
  }

  @Test
  void aBodyDoesNotHoldWhatOnlySomeCallersAreAsked() {
    assertFindings(
        """
        class Partial {
          @RequiresPermission("a") static void secret() {}
          @RequiresPermission("a") interface Job extends Runnable {}
          class Impl implements Job { public void run() { secret(); } } // expect: permission.unguarded
          void use(Impl impl) { impl.run(); } // expect: permission.unguarded
        }
        """);
  }

  @Test
  void onStaysWhereItIs() {
    assertFindings(
        """
        class Pages {
          interface Copy { @RequiresPermission("a") void copy(@On Protected to, Protected from); }
          @RequiresPermission("a") static void edit(@On Protected page) {}
          class Inherits implements Copy { public void copy(Protected to, Protected from) { edit(to); } }
          class Repeats implements Copy { public void copy(@On Protected to, Protected from) {} }
          class Open implements Copy { @Unrestricted public void copy(Protected to, Protected from) {} }
          class Moves implements Copy { public void copy(Protected to, @On Protected from) {} } // expect: permission.override
          class Drops implements Copy { @RequiresPermission("a") public void copy(Protected to, Protected from) {} } // expect: permission.override
          void alone(@On Protected page) {} // expect: permission.definition
        }
        """);
  }

  @Test
  void aRequirementThatNoCallerIsAskedIsUnenforced() {
    assertFindings(
        SPRING[0],
        SPRING[1],
        SPRING[2],
        """
        import org.springframework.web.bind.annotation.RequestMapping;
        class Web {
          @RequestMapping @interface Page {}
          @Page @RequiresPermission("a") void meta() {} // expect: permission.unenforced
          @jakarta.annotation.PostConstruct @RequiresPermission("a") private void start() {} // expect: permission.unenforced
          @RequiresPermission("a") void on(@jakarta.enterprise.event.Observes Object e) {} // expect: permission.unenforced
          @RequiresPermission("a") public static void main(String[] args) {} // expect: permission.unenforced
          @RequiresPermission("a") static void main(int notTheLauncher) {}
          interface Api { @RequestMapping void mapped(); }
          class Adds implements Api { @RequiresPermission("a") public void mapped() {} } // expect: permission.unenforced
          interface Service { @RequiresPermission("a") void run(); }
          class Maps implements Service { @RequestMapping public void run() {} } // expect: permission.unenforced
          class Again extends Maps { public void run() {} }
          class Base { @RequestMapping void inherited() {} }
          @RequiresPermission("a") class ByType extends Base {} // expect: permission.unenforced
          @RequiresPermission("a") class OptsOut { @Unrestricted @RequestMapping void open() {} }
        }
        """);
  }

  @Test
  void aControllerIsNotToldToTakeARequirement() {
    Compiled compiled =
        assertFindings(
            SPRING[0],
            "@Guarded interface Orders { @RequiresPermission(\"read\") void list(); }",
            """
            class Controller {
              @org.springframework.web.bind.annotation.RequestMapping
              void list(Orders orders) { orders.list(); } // expect: permission.unguarded
            }
            """);
    assertThat(compiled.message()).contains("OrdersGuard");
    assertThat(compiled.message()).doesNotContain("@RequiresPermission");
  }
}
