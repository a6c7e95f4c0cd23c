package dev.precept.cli;

import dev.precept.access.Access;
import dev.precept.access.Authorizer;
import dev.precept.access.Policy;
import dev.precept.access.Subject;
import dev.precept.processor.permission.audit.EntryPoint;
import dev.precept.processor.permission.audit.Need;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;

/** What a policy makes of the permissions that code needs. */
record Roles(Policy policy) {
  /** The starter gives a role the permission of its own authority's name. */
  private static final String SPRING_PREFIX = "ROLE_";

  /**
   * The roles and claims that pass on their own. A check that the entry point may reach counts as
   * if it were always made.
   */
  List<String> passing(EntryPoint entry) {
    List<Need> needs =
        entry.needs().stream().filter(need -> need.kind() != Need.Kind.ASKED).toList();
    if (needs.isEmpty()
        || needs.stream().anyMatch(need -> need.clauses().isEmpty())
        || entry.status() == EntryPoint.Status.UNENFORCED) {
      return List.of();
    }
    List<String> passing = new ArrayList<>();
    Set<String> named =
        needs.stream()
            .flatMap(need -> need.clauses().stream())
            .flatMap(List::stream)
            .collect(Collectors.toSet());
    subjects(named)
        .forEach(
            (name, subject) -> {
              if (meetsAll(
                  needs,
                  (need, permission) -> Access.callAs(subject, () -> Access.has(permission)))) {
                passing.add(name);
              }
            });
    Subject nobody = new Authorizer(policy).subject("").signIn();
    named.stream()
        .flatMap(permission -> nobody.resourceRolesGranting(permission).stream())
        .distinct()
        .sorted()
        .filter(
            role ->
                meetsAll(
                    needs,
                    (need, permission) ->
                        confers(need, role)
                            && nobody.resourceRolesGranting(permission).contains(role)))
        .forEach(passing::add);
    return passing;
  }

  /** The permissions that the policy grants to no role, claim or resource role. */
  List<String> nobodyHas(Set<String> inUse) {
    return inUse.stream()
        .filter(
            permission ->
                !permission.startsWith(SPRING_PREFIX)
                    && policy.grants().stream().noneMatch(grant -> covers(grant, permission)))
        .toList();
  }

  /** The policy's grants that match no permission in use. */
  List<String> nothingUses(Set<String> inUse) {
    return policy.grants().stream()
        .filter(grant -> inUse.stream().noneMatch(permission -> covers(grant, permission)))
        .toList();
  }

  private Map<String, Subject> subjects(Set<String> named) {
    Authorizer authorizer = new Authorizer(policy);
    Set<String> roles = new TreeSet<>(policy.roles());
    named.stream()
        .filter(name -> name.startsWith(SPRING_PREFIX))
        .forEach(name -> roles.add(name.substring(SPRING_PREFIX.length())));
    Map<String, Subject> subjects = new LinkedHashMap<>();
    roles.forEach(
        role ->
            subjects.put(
                role,
                authorizer.subject("").roles(role).permissions(SPRING_PREFIX + role).signIn()));
    policy
        .claims()
        .forEach(
            (type, values) ->
                values.forEach(
                    value ->
                        subjects.put(
                            type + ":" + value,
                            authorizer.subject("").claim(type, value).signIn())));
    return subjects;
  }

  private static boolean meetsAll(List<Need> needs, BiPredicate<Need, String> has) {
    return needs.stream()
        .allMatch(
            need ->
                need.clauses().stream()
                    .allMatch(
                        clause ->
                            clause.stream().anyMatch(permission -> has.test(need, permission))));
  }

  private static boolean confers(Need need, String role) {
    Set<String> conferred = need.resourceRoles();
    return conferred == null || conferred.contains(role);
  }

  private static boolean covers(String grant, String permission) {
    return grant.endsWith("*")
        ? Access.callAs(
            new Authorizer(Policy.builder().role("any", grant).build())
                .subject("")
                .roles("any")
                .signIn(),
            () -> Access.has(permission))
        : grant.equals(permission);
  }
}
