package dev.precept.processor.ordering;

import static com.google.common.truth.Truth.assertThat;

import dev.precept.processor.testing.Program;
import org.junit.jupiter.api.Test;

/** {@code unique}, {@code natural}, {@code empty} and {@code @Sortable}. */
class BusinessKeysTest {
  private static void check(String source) {
    Program.of("import dev.precept.order.*; import dev.precept.law.*;\n" + source)
        .withOptions("-Xlint:all,-auxiliaryclass,-processing,-path,-classfile")
        .assertFindings()
        .call("Main", "check");
  }

  @Test
  void aUniqueKeyMakesAnOrderTotal() {
    assertThat(
            Program.assertFindings(
                    """
                    @TotallyOrdered("createdAt desc, id unique") record Row(long id, long createdAt, String note) {}
                    @TotallyOrdered("createdAt desc, id unique") final class Entity {
                      long id; long createdAt;
                      @Override public boolean equals(Object o) { return o instanceof Entity e && id == e.id; }
                      @Override public int hashCode() { return Long.hashCode(id); }
                    }
                    @TotallyOrdered("id") record Plain(long id, String note) {} // expect: ordering.strength
                    """)
                .message())
        .contains("mark one \"unique\"");
  }

  @Test
  void naturalKeysCompareDigitsAsNumbers() {
    check(
        """
        @TotallyOrdered("name natural") @WeaklyOrdered(name = "Loose", value = "name natural desc ignore case")
        record Doc(String name) {}
        class Main {
          static void check() {
            assert DocOrdering.INSTANCE.less(new Doc("file2"), new Doc("file10"));
            assert DocLoose.INSTANCE.less(new Doc("file10"), new Doc("FILE2"));
            assert DocLoose.INSTANCE.equivalent(new Doc("a1"), new Doc("A1"));
          }
        }
        """);
  }

  @Test
  void anEmptyOptionalStaysWhereItIsPutAndAPathGoesThroughOne() {
    check(
        """
        record Boss(String name) {}
        @TotallyOrdered("boss.name desc empty last nulls last, rank empty last")
        @WeaklyOrdered(name = "ByRank", value = "rank empty first desc")
        @WeaklyOrdered(name = "ByPresence", value = "boss.present, boss.name")
        record Staff(Optional<Boss> boss, OptionalInt rank) {}
        class Main {
          static Staff of(String boss, int rank) { return new Staff(Optional.of(new Boss(boss)), OptionalInt.of(rank)); }
          static void check() {
            Staff none = new Staff(Optional.empty(), OptionalInt.empty());
            Staff unranked = new Staff(Optional.of(new Boss("a")), OptionalInt.empty());
            List<Staff> all = List.of(of("b", 1), of("a", 1), unranked, of(null, 1), none);
            assert all.stream().sorted(StaffOrdering.INSTANCE).toList().equals(all);
            assert StaffByRank.INSTANCE.less(none, of("a", 2)) && StaffByRank.INSTANCE.less(of("a", 2), of("a", 1));
            assert StaffByPresence.INSTANCE.less(none, unranked);
            List<Staff> missing = new ArrayList<>(all);
            missing.addAll(List.of(new Staff(null, OptionalInt.empty()), new Staff(Optional.of(new Boss(null)), OptionalInt.empty())));
            Laws.check(Laws.totalOrder(StaffOrdering.INSTANCE), missing);
            assert StaffByRank.INSTANCE.keys().equals(List.of(new OrderKey("rank", true, OrderKey.Nulls.FIRST, false, false)));
          }
        }
        """);
  }

  @Test
  void misusedPartsAreNamed() {
    Program.assertFindings(
        """
        @WeaklyOrdered("note nulls last") record A(Optional<String> note) {} // expect warning: ordering.key
        @WeaklyOrdered("note empty last") record B(String note) {} // expect: ordering.key
        @WeaklyOrdered("size natural") record C(int size) {} // expect: ordering.key
        @WeaklyOrdered("size unique unique") record D(int size) {} // expect: ordering.key
        @TotallyOrdered("note natural ignore case") record E(String note) {} // expect: ordering.strength
        @Sortable(keys = "nmae", tieBreak = "id") record F(int id, String name) {} // expect: ordering.key
        @Sortable(keys = "name desc", tieBreak = "id") record G(int id, String name) {} // expect: ordering.key
        @Sortable(keys = "name", tieBreak = " ") record H(int id, String name) {} // expect: ordering.key
        class Use { Object compiles = FSorts.parse("name"); }
        """);
  }

  @Test
  void aRequestChoosesAmongTheOfferedKeys() {
    check(
        """
        import java.io.*;
        record Address(String city) {}
        @Sortable(keys = "name ignore case nulls last, age, address.city, id", tieBreak = "id")
        record Client(long id, String name, int age, Address address, String password) {}
        @Sortable(keys = "value", tieBreak = "id desc") record Box<T extends Comparable<T>>(int id, T value) {}
        class Main {
          static String refusal(String request) {
            try { return "accepted as " + ClientSorts.parse(request); } catch (IllegalArgumentException e) { return e.getMessage(); }
          }
          static void check() throws Exception {
            List<Client> clients = new ArrayList<>();
            for (String name : Arrays.asList("b", null, "A", "B")) clients.add(new Client(clients.size(), name, 1, null, ""));
            ClientSorts.parse("-name, age").sort(clients);
            assert clients.stream().map(Client::id).toList().equals(List.of(0L, 3L, 2L, 1L));
            assert ClientSorts.parse("name,DESC").equals(ClientSorts.parse("-name"));
            assert refusal("name,age,desc,+address.city").endsWith("as -name,-age,address.city,id");
            assert refusal("-id").endsWith("as -id") && refusal(null).endsWith("as id") && refusal(" ,").endsWith("as id");
            assert refusal("password").equals("\\"password\\" is not a key to sort by; name any of these, once each: name, age, address.city, id");
            assert refusal("age,-age").contains("is repeated") && refusal("-age,desc").contains("follows no key");
            assert refusal("a\\n<b>" + "x".repeat(9999)).matches("\\"a\\\\?\\\\?b\\\\?x{35}\\\\.{3}\\".*");
            assert ClientSorts.parse("-name").keys().get(0).equals(new OrderKey("name", true, OrderKey.Nulls.LAST, true, false));
            assert BoxSorts.<String>parse("value").less(new Box<>(2, "a"), new Box<>(1, "a"));
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            new ObjectOutputStream(bytes).writeObject(ClientSorts.parse("-age"));
            assert new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject().equals(ClientSorts.parse("-age"));
          }
        }
        """);
  }
}
