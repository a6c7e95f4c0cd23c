package com.example.desk;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.precept.access.Access;
import dev.precept.access.Registration;
import dev.precept.access.Subject;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.transaction.ConfigurableTransactionManager;
import org.springframework.transaction.TransactionExecution;
import org.springframework.transaction.TransactionExecutionListener;

/** Ann is a manager, Bob is in sales and Eve may only delete. Each signs in once, at the start. */
class DeskOverHttpTest {
  private static ConfigurableApplicationContext application;
  private static JdbcClient jdbc;
  private static Browser ann;
  private static Browser bob;
  private static Browser eve;
  private static Browser stranger;

  @BeforeAll
  static void start() throws Exception {
    application =
        SpringApplication.run(
            DeskApplication.class,
            "--server.port=0",
            "--server.tomcat.threads.max=1",
            "--server.tomcat.threads.min-spare=1",
            "--server.shutdown=immediate",
            "--spring.main.banner-mode=off",
            "--logging.level.root=warn");
    jdbc = application.getBean(JdbcClient.class);
    int port = application.getEnvironment().getRequiredProperty("local.server.port", Integer.class);
    ann = new Browser(port).signIn("ann");
    bob = new Browser(port).signIn("bob");
    eve = new Browser(port).signIn("eve");
    stranger = new Browser(port);
  }

  @AfterAll
  static void stop() {
    application.close();
  }

  @Test
  void roleAndItsHeirAreAllowedAndOthersGet403() throws Exception {
    assertThat(bob.send("GET", "/customers/1").body()).isEqualTo("Northwind Bakery");
    assertThat(ann.send("GET", "/customers/1").body()).isEqualTo("Northwind Bakery");
    assertDenied(eve.send("GET", "/customers/1"));
  }

  @Test
  void visitorIsSentToSignInExceptWhereAnyoneMayGo() throws Exception {
    assertSentToSignIn(stranger.send("GET", "/customers/1"));
    assertThat(stranger.send("GET", "/status").body()).isEqualTo("open");
  }

  @Test
  void cacheHitStaysGuarded() throws Exception {
    assertThat(bob.send("GET", "/customers/2").body()).isEqualTo("Harbour Cycles");
    jdbc.sql("update customer set name = 'Not from the cache' where id = 2").update();

    assertDenied(eve.send("GET", "/customers/2"));
    assertThat(bob.send("GET", "/customers/2").body()).isEqualTo("Harbour Cycles");
  }

  @Test
  void transactionalServiceIsCheckedBeforeItsTransactionAndStillRollsBack() throws Exception {
    AtomicInteger begun = new AtomicInteger();
    application
        .getBean(ConfigurableTransactionManager.class)
        .addListener(
            new TransactionExecutionListener() {
              @Override
              public void beforeBegin(TransactionExecution transaction) {
                begun.incrementAndGet();
              }
            });

    assertDenied(bob.send("DELETE", "/customers/3,4"));
    assertThat(begun.get()).isEqualTo(0);

    assertStatus(404, ann.send("DELETE", "/customers/3,99"));
    assertThat(begun.get()).isEqualTo(1);
    assertThat(customerIds()).containsExactly(1L, 2L, 3L, 4L);

    assertStatus(200, ann.send("DELETE", "/customers/3,4"));
    assertThat(customerIds()).containsExactly(1L, 2L);
  }

  @Test
  void roleGrantChangesForUsersAlreadySignedIn() throws Exception {
    assertStatus(200, bob.send("GET", "/customers/1"));

    assertStatus(200, ann.send("DELETE", "/roles/sales/customer:read"));
    assertDenied(bob.send("GET", "/customers/1"));
    assertDenied(ann.send("GET", "/customers/1"));

    assertStatus(200, ann.send("PUT", "/roles/sales/customer:read"));
    assertStatus(200, bob.send("GET", "/customers/1"));
  }

  @Test
  void anAuthorityThatIsNoRoleIsAPermission() throws Exception {
    assertStatus(404, eve.send("DELETE", "/customers/99"));
    assertDenied(bob.send("DELETE", "/customers/99"));
  }

  @Test
  void changingGrantsNeedsItsOwnPermission() throws Exception {
    assertDenied(bob.send("PUT", "/roles/sales/customer:delete"));
    assertThat(grantsOfSales()).containsExactly("customer:read");
  }

  @Test
  void misspeltGrantIsRefusedAndChangesNothing() throws Exception {
    HttpResponse<String> response = ann.send("PUT", "/roles/sales/customer:delte");

    assertStatus(400, response);
    assertThat(response.body()).contains("customer:delete");
    assertThat(grantsOfSales()).containsExactly("customer:read");
    assertStatus(200, bob.send("GET", "/customers/1"));
  }

  @Test
  void eachUserPagesThroughTheTicketsThatTheyMayRead() throws Exception {
    assertThat(bob.send("GET", "/tickets?size=1&page=1&sort=id").body())
        .matches(
            "\\{\"content\":\\[\\{\"id\":3,\"title\":\"New address\"}],.*\"totalElements\":2,.*");
    assertThat(ann.send("GET", "/tickets").body()).contains("\"totalElements\":4");
    assertThat(stranger.send("GET", "/tickets").body()).contains("\"totalElements\":0");
  }

  @Test
  void onlyItsReporterRenamesATicket() throws Exception {
    assertDenied(bob.send("PUT", "/tickets/2/title/Mine"));
    assertDenied(ann.send("PUT", "/tickets/2/title/Mine"));
    assertStatus(200, eve.send("PUT", "/tickets/2/title/Smaller"));

    assertThat(jdbc.sql("select title from ticket where id = 2").query(String.class).single())
        .isEqualTo("Smaller");
  }

  @Test
  void pooledThreadKeepsNoUser() throws Exception {
    Set<Thread> threads = ConcurrentHashMap.newKeySet();
    List<String> checked = new CopyOnWriteArrayList<>();
    Registration audit =
        Access.audit(
            decision -> {
              threads.add(Thread.currentThread());
              checked.add(decision.subject().map(Subject::name).orElse("nobody"));
            });
    try (audit) {
      assertStatus(200, ann.send("GET", "/customers/1"));
      assertSentToSignIn(stranger.send("GET", "/customers/1"));
      assertStatus(404, ann.send("GET", "/customers/99"));
      assertSentToSignIn(stranger.send("GET", "/customers/1"));
    }

    assertThat(threads).hasSize(1);
    assertThat(checked).containsExactly("ann", "nobody", "ann", "nobody").inOrder();
  }

  private static List<Long> customerIds() {
    return jdbc.sql("select id from customer").query(Long.class).list();
  }

  private static List<String> grantsOfSales() {
    return jdbc.sql("select permission from role_grant where role = 'sales'")
        .query(String.class)
        .list();
  }

  private static void assertDenied(HttpResponse<String> response) {
    assertStatus(403, response);
    assertThat(response.body()).doesNotContainMatch("lacks|policy");
  }

  private static void assertSentToSignIn(HttpResponse<String> response) {
    assertStatus(302, response);
    assertThat(response.headers().firstValue("Location").orElseThrow()).contains("/login");
  }

  private static void assertStatus(int expected, HttpResponse<String> response) {
    assertWithMessage("%s", response.body()).that(response.statusCode()).isEqualTo(expected);
  }
}
