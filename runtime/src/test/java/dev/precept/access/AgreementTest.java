package dev.precept.access;

import static com.google.common.truth.Truth.assertWithMessage;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Random policies and ACL trees, entered in random order, against {@link Reference}. */
class AgreementTest {
  private static final List<String> PERMISSIONS =
      List.of("a", "a:x", "a:y", "a:x:p", "a:x:q", "ab:x", "b:x", "b:");
  private static final List<String> GRANTS =
      Stream.concat(PERMISSIONS.stream(), Stream.of("*", "a:*", "a:x:*", "ab:*", "b:*")).toList();
  private static final int DEFINED_ROLES = 6;

  private final Random random = new Random(20_261_221);

  @Test
  void theRuntimeAgreesWithTheReference() {
    Authorizer authorizer = new Authorizer(Policy.builder().build());
    int allowed = 0;
    int asked = 0;
    for (int round = 0; round < 1500; round++) {
      Set<String> who = new HashSet<>(Set.of("everyone"));
      Subject subject = randomSubject(authorizer, who);
      Reference reference = randomReference();
      authorizer.replace(round % 2 == 0 ? built(reference) : parsed(reference));
      List<Reference.Level> path = Stream.generate(this::randomLevel).limit(1 + round % 5).toList();
      Protected page = tree(path);
      for (String p : PERMISSIONS) {
        String q = pick(PERMISSIONS);
        String r = pick(PERMISSIONS);
        Checkpoint checkpoint = Checkpoint.allOf(p).andAnyOf(q, r);
        boolean general = reference.has(who, p);
        boolean onPage = reference.has(who, p, path);
        boolean generalGuard = general && (reference.has(who, q) || reference.has(who, r));
        assertWithMessage("%s asks %s, %s, %s under %s on %s", who, p, q, r, reference, path)
            .that(
                List.of(
                    Checks.has(subject, p),
                    Checks.has(subject, p, page),
                    Access.callAs(subject, () -> Access.explain(p, page))
                        .toString()
                        .contains(" has "),
                    Checks.passes(subject, checkpoint::require),
                    Checks.passes(subject, checkpoint::require),
                    Checks.passes(subject, () -> checkpoint.require(page))))
            .containsExactly(
                general,
                onPage,
                onPage,
                generalGuard,
                generalGuard,
                onPage && (reference.has(who, q, path) || reference.has(who, r, path)))
            .inOrder();
        allowed += onPage ? 1 : 0;
        asked++;
      }
    }
    assertWithMessage("both answers are common").that(allowed).isWithin(asked / 3).of(asked / 2);
  }

  private Subject randomSubject(Authorizer authorizer, Set<String> who) {
    String name = "u" + random.nextInt(2);
    String account = random.nextInt(4) == 0 ? null : "t" + random.nextInt(2);
    String claim = "v" + random.nextInt(3);
    List<String> roles = Stream.generate(this::randomRole).limit(random.nextInt(3)).toList();
    who.addAll(List.of("user " + name, "account " + account, "claim " + claim));
    roles.forEach(role -> who.add("role " + role));
    return authorizer.subject(name).account(account).claim("c", claim).roles(roles).signIn();
  }

  private String randomRole() {
    return "r" + random.nextInt(DEFINED_ROLES + 1);
  }

  private Reference randomReference() {
    Reference reference = new Reference(new HashMap<>(), new HashMap<>());
    for (int i = 0; i < DEFINED_ROLES; i++) {
      Set<String> parents = new HashSet<>();
      IntStream.range(0, i)
          .filter(unused -> random.nextInt(3) == 0)
          .forEach(parent -> parents.add("role r" + parent));
      reference.parents().put("role r" + i, parents);
      reference.grants().put("role r" + i, randomGrants());
    }
    reference.grants().put("claim v0", randomGrants());
    reference.grants().put("claim v1", randomGrants());
    return reference;
  }

  private Set<String> randomGrants() {
    return new HashSet<>(shuffled(GRANTS).subList(0, random.nextInt(3)));
  }

  private Reference.Level randomLevel() {
    Supplier<Reference.Entry> entry =
        () -> {
          List<String> principals =
              List.of(
                  "user u" + random.nextInt(2),
                  "role " + randomRole(),
                  "claim v" + random.nextInt(3),
                  "account t" + random.nextInt(2),
                  "everyone");
          return new Reference.Entry(random.nextInt(3) > 0, pick(principals), pick(GRANTS));
        };
    return new Reference.Level(
        random.nextInt(4) == 0 ? "t" + random.nextInt(2) : null,
        Stream.generate(entry).limit(random.nextInt(12)).toList());
  }

  private Policy built(Reference reference) {
    Policy.Builder policy = Policy.builder();
    for (String principal : shuffled(reference.grants().keySet())) {
      String[] grants = shuffled(reference.grants().get(principal)).toArray(String[]::new);
      if (principal.startsWith("claim")) {
        policy.claim("c", nameOf(principal), grants);
      } else {
        policy.role(nameOf(principal), grants);
        shuffled(reference.parents().get(principal))
            .forEach(parent -> policy.inherit(nameOf(principal), nameOf(parent)));
      }
    }
    return policy.build();
  }

  private Policy parsed(Reference reference) {
    StringBuilder text = new StringBuilder();
    for (String principal : shuffled(reference.grants().keySet())) {
      List<String> items = new ArrayList<>(reference.grants().get(principal));
      reference
          .parents()
          .getOrDefault(principal, Set.of())
          .forEach(p -> items.add("@" + nameOf(p)));
      text.append(principal.startsWith("claim") ? "[claims]\nc:" : "[roles]\n")
          .append(nameOf(principal) + " = " + String.join(", ", shuffled(items)) + "\n");
    }
    return Policy.parse("random.ini", text.toString());
  }

  private Protected tree(List<Reference.Level> path) {
    if (path.isEmpty()) {
      return null;
    }
    Acl.Builder acl = Acl.builder();
    shuffled(path.get(0).entries()).forEach(entry -> add(acl, entry));
    return new Page(tree(path.subList(1, path.size())), path.get(0).owner(), acl.build());
  }

  private static Acl.Builder add(Acl.Builder acl, Reference.Entry entry) {
    String name = nameOf(entry.principal());
    String grant = entry.grant();
    boolean allow = entry.allow();
    return switch (entry.principal().charAt(0)) {
      case 'u' -> allow ? acl.allowUser(name, grant) : acl.denyUser(name, grant);
      case 'r' -> allow ? acl.allowRole(name, grant) : acl.denyRole(name, grant);
      case 'c' -> allow ? acl.allowClaim("c", name, grant) : acl.denyClaim("c", name, grant);
      case 'a' -> allow ? acl.allowAccount(name, grant) : acl.denyAccount(name, grant);
      default -> allow ? acl.allowEveryone(grant) : acl.denyEveryone(grant);
    };
  }

  private static String nameOf(String principal) {
    return principal.substring(principal.indexOf(' ') + 1);
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private <T> List<T> shuffled(Collection<T> items) {
    List<T> copy = new ArrayList<>(items);
    Collections.shuffle(copy, random);
    return copy;
  }
}
