package com.example.rows;

import static com.google.common.truth.Truth.assertThat;
import static dev.precept.spring.PermissionSpecifications.permitted;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.precept.access.Access;
import dev.precept.access.Authorizer;
import dev.precept.access.Decision;
import dev.precept.access.Policy;
import dev.precept.access.Protected;
import dev.precept.access.Subject;
import dev.precept.order.Ordering;
import dev.precept.spring.SpringSorts;
import jakarta.persistence.EntityManager;
import jakarta.persistence.criteria.CriteriaBuilder;
import jakarta.persistence.criteria.CriteriaDelete;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.hibernate.Hibernate;
import org.hibernate.SessionFactory;
import org.hibernate.stat.Statistics;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.beans.BeanUtils;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.PageRequest;
import org.springframework.data.domain.Sort;
import org.springframework.data.jpa.domain.Specification;
import org.springframework.data.jpa.repository.support.SimpleJpaRepository;
import org.springframework.transaction.annotation.Transactional;

/** Runs on Hibernate and H2. Each test's rows are rolled back. */
@SpringBootTest(
    webEnvironment = SpringBootTest.WebEnvironment.NONE,
    properties = "spring.jpa.properties.hibernate.generate_statistics=true")
@Transactional
class PermittedTest {
  private static final String READ = "pet:read";
  private static final List<String> NAMES =
      List.of("ann", "Ann", "bob", "ann ", "%", "' or ''='", "null", "");
  private static final List<String> CLAIMS =
      List.of("1", "2", "3", "01", "+2", "x", "99999999999999999999", "NORTH", "north", "SOUTH");
  private static final Specification<Pet> READABLE = permitted(READ, Pet.class);

  @Autowired Pets pets;
  @Autowired EntityManager entities;

  private final Random random = new Random(Long.getLong("seed", 1));
  private final Authorizer authorizer =
      new Authorizer(
          Policy.builder()
              .role("vet", READ)
              .resourceRole("keeper", READ)
              .resourceRole("sitter", READ)
              .build());
  private final Subject ann = authorizer.subject("ann").signIn();

  @BeforeEach
  void fill() {
    List<Owner> owners = new ArrayList<>();
    for (int id = 0; id < 12; id++) {
      Owner owner = new Owner();
      owner.id = id;
      owner.username = id < NAMES.size() ? NAMES.get(id) : orNull(NAMES);
      owners.add(entities.merge(owner));
    }
    List<Clinic> clinics = Stream.of(1, 2, 3).map(id -> entities.merge(new Clinic(id))).toList();
    for (int id = 0; id < 120; id++) {
      Pet pet = id % 4 == 0 ? new Dog() : new Pet();
      pet.id = id;
      pet.owner = id == 1 ? owners.get(0) : orNull(owners);
      pet.clinic = orNull(clinics);
      pet.sitters.addAll(some(owners));
      pet.sharedWith.addAll(some(NAMES));
      pet.home = new Pet.Home(orNull(List.of(Pet.Region.values())));
      if (pet instanceof Dog dog) {
        dog.walker = orNull(NAMES);
      }
      entities.persist(pet);
    }
    entities.flush();
    entities.clear();
  }

  @Test
  void theDatabaseSortsAsTheParsedOrderDoes() {
    Ordering<Pet> order = PetSorts.parse("-owner.username");
    Specification<Pet> named = (pet, query, where) -> pet.get("owner").get("username").isNotNull();
    List<Pet> expected = new ArrayList<>(pets.findAll(named));
    expected.forEach(pet -> pet.owner = Hibernate.unproxy(pet.owner, Owner.class));
    order.sort(expected);

    assertThat(expected.size()).isGreaterThan(50);
    assertThat(pets.findAll(named, SpringSorts.of(order)))
        .containsExactlyElementsIn(expected)
        .inOrder();
  }

  @Test
  void theQueryAndTheCheckOfEachRowAgree() {
    Set<Integer> sizes = new HashSet<>();
    for (int round = 0; round < 120; round++) {
      Policy.Builder policy = Policy.builder().role("vet", READ);
      Stream.of("keeper", "staff", "sitter")
          .forEach(role -> policy.resourceRole(role, one(List.of(READ, "pet:*", "other"))));
      authorizer.replace(policy.build());
      Subject.Builder builder =
          authorizer.subject(one(NAMES)).roles(round % 10 == 0 ? "vet" : "keeper");
      some(CLAIMS).forEach(value -> builder.claim("clinic", value));
      some(CLAIMS).forEach(value -> builder.claim("region", value));
      if (round % 15 == 1) {
        builder.limitedTo("other");
      }

      Access.runAs(
          builder.signIn(),
          () -> {
            List<Long> allowed =
                ids(
                    pets.findAll(Sort.by("id")).stream()
                        .filter(pet -> Access.has(READ, pet))
                        .toList());
            Page<Pet> page = pets.findAll(READABLE, PageRequest.of(1, 5, Sort.by("id")));

            assertThat(ids(pets.findAll(READABLE))).containsExactlyElementsIn(allowed);
            assertThat(page.getTotalElements()).isEqualTo(allowed.size());
            assertThat(ids(page.getContent()))
                .isEqualTo(allowed.stream().skip(5).limit(5).toList());
            sizes.add(allowed.size());
          });
    }
    assertThat(sizes).containsAtLeast(0, 120);
    assertThat(sizes.size()).isGreaterThan(20);
  }

  @Test
  void aPageTakesOneQueryAndOneCountAndLoadsOnlyItsRows() {
    Statistics statistics =
        entities.getEntityManagerFactory().unwrap(SessionFactory.class).getStatistics();
    statistics.clear();

    Page<Pet> page = Access.callAs(ann, () -> pets.findAll(READABLE, PageRequest.of(0, 20)));

    assertThat(page.getTotalElements()).isGreaterThan(20);
    assertThat(statistics.getPrepareStatementCount()).isEqualTo(2);
    assertThat(statistics.getEntityLoadCount()).isEqualTo(20);
  }

  @Test
  void withNoUserThereAreNoRows() {
    assertThat(pets.findAll(READABLE)).isEmpty();
    assertThat(pets.count()).isEqualTo(120);
  }

  @Test
  void itCombinesWithOtherSpecificationsAndLimitsADelete() {
    Specification<Pet> first = (root, query, criteria) -> criteria.equal(root.get("id"), 1L);
    authorizer.replace(Policy.builder().resourceRole("keeper", READ).build());
    Subject bob = authorizer.subject("bob").signIn();

    assertThat(Access.callAs(bob, () -> delete(READABLE.and(first)))).isEqualTo(0);
    assertThat(Access.callAs(ann, () -> delete(READABLE.and(first)))).isEqualTo(1);
  }

  @Test
  void aProxyIsCheckedAsItsEntity() {
    Pet proxy = entities.getReference(Pet.class, 1L);
    assertThat(Hibernate.isInitialized(proxy)).isFalse();
    assertThat(Access.callAs(ann, () -> Access.explain(READ, proxy)).reason()).contains("keeper");

    entities.persist(new Kennel.Vault());
    entities.flush();
    entities.clear();
    Kennel.Folder vault = entities.getReference(Kennel.Folder.class, 0L);
    assertThat(vault).isNotInstanceOf(Protected.class);
    assertThat(Access.callAs(ann, () -> Access.has(READ, vault))).isFalse();
  }

  @Test
  void aLazyPathWithNoSessionIsADenialThatSaysWhy() {
    Pet detached = entities.find(Pet.class, 1L);
    entities.clear();

    Decision decision = Access.callAs(ann, () -> Access.explain(READ, detached));

    assertThat(decision.allowed()).isFalse();
    assertThat(decision.reason()).contains("LazyInitializationException");
  }

  @Test
  void whatNoQueryCanFollowIsRefusedByName() {
    Subject vet = authorizer.subject("bob").roles("vet").signIn();

    assertThat(
            assertThrows(IllegalArgumentException.class, () -> permitted(READ, Kennel.Vault.class)))
        .hasMessageThat()
        .contains("Vault has ACLs");
    assertThat(refusal(vet, Kennel.Folder.class)).contains("Vault has ACLs");
    assertThat(refusal(vet, Kennel.Computed.class)).contains("has no persistent attribute keeper");
  }

  @Test
  void theMixInShowsInNoMappingAndAsNoProperty() {
    assertThat(
            entities.getMetamodel().entity(Kennel.Folder.class).getAttributes().stream()
                .map(each -> each.getName())
                .toList())
        .containsExactly("id", "keeper");
    assertThat(
            Stream.of(BeanUtils.getPropertyDescriptors(Pet.class))
                .map(each -> each.getName())
                .toList())
        .containsExactly("class", "id");
  }

  /** As Spring Data 3 deletes, with no query. */
  private int delete(Specification<Pet> rows) {
    CriteriaBuilder criteria = entities.getCriteriaBuilder();
    CriteriaDelete<Pet> delete = criteria.createCriteriaDelete(Pet.class);
    return entities
        .createQuery(delete.where(rows.toPredicate(delete.from(Pet.class), null, criteria)))
        .executeUpdate();
  }

  private <T> String refusal(Subject subject, Class<T> type) {
    SimpleJpaRepository<T, Long> repository = new SimpleJpaRepository<>(type, entities);
    return assertThrows(
            IllegalArgumentException.class,
            () -> Access.runAs(subject, () -> repository.findAll(permitted(READ, type))))
        .getMessage();
  }

  private static List<Long> ids(List<Pet> found) {
    return found.stream().map(Pet::getId).toList();
  }

  private <T> T one(List<T> values) {
    return values.get(random.nextInt(values.size()));
  }

  private <T> T orNull(List<T> values) {
    return random.nextInt(4) == 0 ? null : one(values);
  }

  private <T> List<T> some(List<T> values) {
    return Stream.generate(() -> one(values)).limit(random.nextInt(4)).toList();
  }
}
