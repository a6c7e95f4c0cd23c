package dev.precept.processor.permission;

import static com.google.common.truth.Truth.assertThat;

import dev.precept.processor.testing.Compiled;
import dev.precept.processor.testing.Program;
import org.junit.jupiter.api.Test;

class EntryPointsTest {
  private static final String JOB = "package acme;\npublic @interface Job {}";

  @Test
  void eachFrameworkIsKnown() {
    String[] names = {
      "io.micronaut.http.annotation.Delete",
      "io.micronaut.scheduling.annotation.Scheduled",
      "io.quarkus.websockets.next.OnTextMessage",
      "io.quarkus.scheduler.Scheduled",
      "org.eclipse.microprofile.reactive.messaging.Incoming",
      "org.springframework.ai.tool.annotation.Tool",
      "org.springframework.shell.core.command.annotation.Command",
      "org.springframework.shell.standard.ShellMethod",
      "org.springframework.batch.core.annotation.BeforeStep",
      "org.springframework.data.rest.core.annotation.HandleBeforeSave",
      "com.fasterxml.jackson.annotation.JsonProperty",
      "javax.ws.rs.GET"
    };
    Frameworks.around(Frameworks.methodsUnder(names)).markers(names).program().assertFindings();
  }

  @Test
  void aRepeatedAnnotationCountsOnAMethodAndOnAnotherAnnotation() {
    Frameworks.around(
            """
            import io.quarkus.vertx.web.Route;
            class Routed {
              @Route @Route @interface Both {}
              @Route @Route @RequiresPermission("a") void twice() {} // expect: permission.unenforced
              @Both @RequiresPermission("a") void composed() {} // expect: permission.unenforced
            }
            """)
        .type(
            "io.quarkus.vertx.web.Route",
            "@java.lang.annotation.Repeatable(Many.class) @interface %s {}")
        .annotation("io.quarkus.vertx.web.Many", "Route[] value();")
        .program()
        .assertFindings();
  }

  @Test
  void aRouteIsNotToldToTakeARequirement() {
    Compiled compiled =
        Frameworks.around(
                """
                class Fleet {
                  @RequiresPermission("a") void scrap() {}
                  @io.micronaut.http.annotation.Delete void route() { scrap(); } // expect: permission.unguarded
                }
                """)
            .markers("io.micronaut.http.annotation.Delete")
            .program()
            .assertFindings();
    assertThat(compiled.message()).doesNotContain("@RequiresPermission");
  }

  @Test
  void aWebServiceServesItsPublicMethods() {
    Frameworks.around(
            """
            import jakarta.jws.*;
            class Soap {
              @WebService static class Ships {
                @RequiresPermission("a") public void scrap() {} // expect: permission.unenforced
                @RequiresPermission("a") @WebMethod(exclude = true) public void excluded() {}
                @RequiresPermission("a") void internal() {}
                @RequiresPermission("a") public static void utility() {}
                @RequiresPermission("a") public Ships() {} // expect: permission.unenforced
              }
              static class Base { @RequiresPermission("a") public void inherited() {} }
              @WebService static class Derived extends Base {} // expect: permission.unenforced
              interface Port { void listed(); }
              @WebService(endpointInterface = "Soap.Port") static class Narrow {
                @RequiresPermission("a") public void listed() {} // expect: permission.unenforced
                @RequiresPermission("a") public void unlisted() {}
              }
            }
            """)
        .annotation("jakarta.jws.WebService", "String endpointInterface() default \"\";")
        .annotation("jakarta.jws.WebMethod", "boolean exclude() default false;")
        .program()
        .assertFindings();
  }

  @Test
  void anExportedRepositoryTakesNoRequirement() {
    Compiled compiled =
        Frameworks.around(
                """
                import org.springframework.data.repository.*;
                import org.springframework.data.rest.core.annotation.*;
                public class Stores {
                  @RepositoryRestResource interface Ships extends Repository<String> {
                    @RequiresPermission("a") String findByFlag(String flag); // expect: permission.unenforced
                    @RequiresPermission("a") @RestResource(exported = false) String findByOwner(String owner);
                    @RequiresPermission("a") @RestResource(exported = false) void save(String ship); // expect: permission.unenforced
                    @RequiresPermission("a") default void helper() {}
                  }
                  @RequiresPermission("a") public interface Whole extends Repository<String> {} // expect: permission.unenforced
                  @RequiresPermission("a") interface NotPublic extends Repository<String> {}
                  @RepositoryRestResource(exported = false)
                  @RequiresPermission("a") public interface Hidden extends Repository<String> {}
                  @NoRepositoryBean public interface Base extends Repository<String> {
                    @RequiresPermission("a") String findByName(String name);
                  }
                  public interface Derived extends Base {} // expect: permission.unenforced
                }
                """)
            .springDataRest()
            .program()
            .assertFindings();
    for (String message : compiled.messages()) {
      assertThat(message).contains("fix: write @RepositoryRestResource(exported = false)");
    }
  }

  @Test
  void aRepositoryIsNotExportedWithoutSpringDataRest() {
    Frameworks.around(
            """
            @RequiresPermission("a")
            public interface Ships extends org.springframework.data.repository.Repository<String> {}
            class Use { void use(Ships ships) { ships.deleteById(1); } } // expect: permission.unguarded
            """)
        .springData()
        .program()
        .assertFindings();
  }

  @Test
  void jacksonCallsTheAccessorsOfAClassThatItBinds() {
    Frameworks.around(
            """
            import com.fasterxml.jackson.annotation.*;
            class Json {
              @JsonIgnoreProperties("bonus") static class Crew {
                @JsonIgnore int rank;
                @RequiresPermission("a") Crew(@JsonProperty int wage) {} // expect: permission.unenforced
                @RequiresPermission("a") @JsonCreator static Crew of() { return null; } // expect: permission.unenforced
                @RequiresPermission("a") public int getWage() { return 1; } // expect: permission.unenforced
                @RequiresPermission("a") void setWage(int wage) {} // expect: permission.unenforced
                @RequiresPermission("a") @JsonIgnore public int getAge() { return 1; }
                @RequiresPermission("a") public int getRank() { return 1; }
                @RequiresPermission("a") public int getBonus() { return 1; }
                @RequiresPermission("a") public void settle(int wage) {}
              }
              record Pay(@JsonProperty int id, int wage) {
                @RequiresPermission("a") public int wage() { return 1; } // expect: permission.unenforced
              }
              static class Id {
                @JsonValue String text;
                @RequiresPermission("a") public int getWage() { return 1; }
              }
              static class Plain { @RequiresPermission("a") public int getWage() { return 1; } }
            }
            """)
        .jackson()
        .program()
        .assertFindings();
  }

  @Test
  void aClientIsNoEntryPointUntilAClassServesIt() {
    Frameworks.around(
            """
            import org.springframework.stereotype.Controller;
            import org.springframework.web.bind.annotation.GetMapping;
            import org.springframework.web.service.annotation.HttpExchange;
            class Clients {
              @Guarded interface Fleet { @RequiresPermission("a") @HttpExchange void scrap(); }
              static class Fake implements Fleet { public void scrap() {} }
              @Controller static class Server implements Fleet { public void scrap() {} } // expect: permission.unenforced
              @Controller static class Later extends Fake {} // expect: permission.unenforced
              static class Direct { @RequiresPermission("a") @HttpExchange void scrap() {} } // expect: permission.unenforced
              @Guarded @org.springframework.cloud.openfeign.FeignClient
              interface Crew { @RequiresPermission("a") @GetMapping void pay(); }
              static class Payroll implements Crew { public void pay() {} } // expect: permission.unenforced
              void use(Fleet fleet) { fleet.scrap(); } // expect: permission.unguarded
            }
            """)
        .markers(
            "org.springframework.stereotype.Controller",
            "org.springframework.web.bind.annotation.GetMapping",
            "org.springframework.web.service.annotation.HttpExchange",
            "org.springframework.cloud.openfeign.FeignClient")
        .program()
        .assertFindings();
  }

  @Test
  void theJvmCallsSomeConstructors() {
    Program.assertFindings(
        """
        import java.io.*;
        class Made {
          record Voucher(long cents) implements Serializable {
            @RequiresPermission("a") Voucher {} // expect: permission.unenforced
            @RequiresPermission("a") Voucher(int cents) { this((long) cents); }
          }
          record Unserialized(long cents) { @RequiresPermission("a") Unserialized {} }
          static class Base { @RequiresPermission("a") Base() {} }
          static class Saved extends Base implements Serializable { // expect: permission.unenforced
            @RequiresPermission("a") Saved() {}
          }
          static class Again extends Saved { @RequiresPermission("a") Again() {} }
          static class External implements Externalizable {
            @RequiresPermission("a") public External() {} // expect: permission.unenforced
            @RequiresPermission("a") public External(int size) {}
            public void writeExternal(ObjectOutput out) {}
            public void readExternal(ObjectInput in) {}
          }
          static class Script {
            @RequiresPermission("a") Script() {} // expect: permission.unenforced
            void main() {}
          }
          static class Tool {
            @RequiresPermission("a") Tool() {}
            public static void main(String... arguments) {}
            @RequiresPermission("a") private void readObject(ObjectInputStream in) {} // expect: permission.unenforced
          }
        }
        """);
  }

  @Test
  void aContainerCallsTheConstructorsThatItMayChoose() {
    Frameworks.around(
            """
            import jakarta.inject.*;
            class Beans {
              @Scope @interface PerRequest {}
              @PerRequest static class Only { @RequiresPermission("a") Only(int id) {} } // expect: permission.unenforced
              @Singleton static class Marked {
                @Inject Marked(int id) {}
                @RequiresPermission("a") Marked(String name) {}
              }
              @Singleton static class Either {
                public Either(int id) {}
                @RequiresPermission("a") public Either(int id, String name) {} // expect: permission.unenforced
              }
              @jakarta.persistence.Entity static class Row {
                @RequiresPermission("a") Row() {} // expect: permission.unenforced
                @RequiresPermission("a") Row(int id) {}
              }
            }
            """)
        .markers(
            "jakarta.inject.Scope",
            "jakarta.inject.Singleton",
            "jakarta.inject.Inject",
            "jakarta.persistence.Entity")
        .program()
        .assertFindings();
  }

  @Test
  void theFixSuitsTheDeclaration() {
    Compiled compiled =
        Program.of(
                JOB,
                """
                import acme.Job;
                class Fixes {
                  interface Api { @Job @RequiresPermission("a") void run(); } // expect: permission.unenforced
                  @RequiresPermission("b") class Typed { @Job @RequiresPermission("a") void run() {} } // expect: permission.unenforced
                  @Job @RequiresPermission("a") void edit(@On Protected page) {} // expect: permission.unenforced
                  class Base { @Job void run() {} }
                  @RequiresPermission("a") class Derived extends Base {} // expect: permission.unenforced

                  @RequiresPermission("b") class TypedFixed { @Job @Unrestricted void run() { Access.require("a"); } }
                  @Job void editFixed(Protected page) { Access.require("a", page); }
                  @RequiresPermission("a") class DerivedFixed extends Base { @Unrestricted void run() { Access.require("a"); } }
                }
                """)
            .withOptions("-Xplugin:Precept entry-points=acme.Job")
            .assertFindings();
    assertThat(compiled.messages().get(0)).contains("start each implementation with");
    assertThat(compiled.messages().get(1)).contains("replace the requirement with @Unrestricted");
    assertThat(compiled.messages().get(2))
        .contains(
            "remove the requirement and @On, and start the body with Access.require(\"a\", page)");
    assertThat(compiled.messages().get(3)).contains("override the method in");
  }

  @Test
  void usersAddTheirOwnAnnotations() {
    String source =
        """
        import acme.Job;
        class Own {
          @interface Rpc {}
          @Job @interface Nightly {}
          @Nightly @RequiresPermission("a") void meta() {} // expect: permission.unenforced
          @RequiresPermission("a") void parameter(@Rpc int id) {} // expect: permission.unenforced
          @Rpc static class Service {
            @RequiresPermission("a") public void open() {} // expect: permission.unenforced
            @RequiresPermission("a") void internal() {}
          }
          @RequiresPermission("a") void caller() { helper(); }
          @Job private void helper() { caller(); } // expect: permission.unguarded
        }
        """;
    Program.of(JOB, source)
        .withOptions("-Xplugin:Precept entry-points=acme.Job,Own.Rpc")
        .assertFindings();
    assertThat(Program.of(JOB, source).compile().findings()).isEmpty();
  }

  @Test
  void aNameThatCouldNeverMatchIsReportedOnce() {
    Compiled compiled =
        Program.of("class One {}", "class Two {}", JOB)
            .withOptions(
                "-Xplugin:Precept entry-points=acme.Jbo,Two,acme.Job entry-points=@acme.Job")
            .compile();
    assertThat(compiled.messages()).hasSize(3);
    assertThat(compiled.toString()).contains("acme.Jbo, which is not on the class path");
    assertThat(compiled.toString()).contains("Two, which is not an annotation");
    assertThat(compiled.toString()).contains("\"@acme.Job\", which is no annotation's name");
  }
}
