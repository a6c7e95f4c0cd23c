package dev.precept.access;

import dev.precept.access.RoleGraph.Definition;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Reads the sections and definitions of a policy file. docs/reference/policies.md gives the format.
 */
final class PolicyParser {
  private static final String ROLES = "roles";
  private static final String CLAIMS = "claims";
  private static final String RESOURCE_ROLES = "resource roles";
  private static final List<String> SECTIONS = List.of(ROLES, CLAIMS, RESOURCE_ROLES);

  private final Policy.Builder policy;
  private final Map<Principal, Integer> definedAt = new HashMap<>();
  private @Nullable String section;

  // The definition whose list so far ends in a comma or is empty, and so may go on.
  private @Nullable Definition unfinished;

  // The indentation of the line that began the latest definition.
  private int indentation;

  // A comment since that line which reads as the start of another list.
  private @Nullable PolicyLine commentedOut;

  private PolicyParser(Policy.Builder policy) {
    this.policy = policy;
  }

  static Policy parse(String file, String text, @Nullable Catalog catalog) {
    PolicyText.refuseIfLarge(Objects.requireNonNull(file, "name"), text.length());
    PolicyParser parser = new PolicyParser(new Policy.Builder(file, catalog));
    Iterator<String> lines = text.lines().iterator();
    for (int number = 1; lines.hasNext(); number++) {
      parser.read(new PolicyLine(file, number, lines.next()));
    }
    if (parser.section == null) {
      // An editor empties a file before it writes, and a reload then would lock everyone out.
      throw new PolicyException(
          file, 1, "the policy is empty; write [roles], even if it is to grant nothing");
    }
    return parser.policy.build();
  }

  private void read(PolicyLine line) {
    if (line.atEnd()) {
      if (PolicyLint.hidesStartOfList(line, indentation)) {
        commentedOut = line;
      }
      return;
    }
    line.refuseForeignComment();
    PolicyLine.Sides sides = line.sides();
    if (line.take('[')) {
      startSection(line);
    } else if (section == null) {
      throw line.mistake(line + " is in no section; put [roles] or [claims] above it");
    } else if (sides != null) {
      PolicyLint.refuseInName(line, sides.name());
      readList(line, define(line, principal(line)));
    } else if (commentedOut != null && line.isIndented()) {
      throw line.mistake(
          line
              + " continues a definition that is commented out on line "
              + commentedOut.number()
              + "; comment out the rest of its list too, or if that line is only a remark, remove"
              + " its =");
    } else if (unfinished != null && line.isIndented()) {
      readList(line, unfinished);
    } else {
      throw line.mistake(
          line
              + " has no =; write "
              + (inClaims() ? "type:value" : "role")
              + " = permissions, or to continue a list, indent this line and end the one before"
              + " with a comma");
    }
  }

  private boolean inClaims() {
    return CLAIMS.equals(section);
  }

  private void startSection(PolicyLine line) {
    String name = line.name("]");
    if (!line.take(']') || !line.atEnd()) {
      throw line.mistake(line + " is no section heading; write [roles] or [claims] on its own");
    }
    section = name.toLowerCase(Locale.ROOT);
    unfinished = null;
    commentedOut = null;
    if (!SECTIONS.contains(section)) {
      String fix = Names.suggest(name, SECTIONS, "write [roles], [claims] or [resource roles]");
      throw line.mistake("unknown section " + Names.quote(name) + "; " + fix);
    }
  }

  private Principal principal(PolicyLine line) {
    if (inClaims()) {
      return claim(line);
    }
    String name = line.name("=");
    return ROLES.equals(section) ? Principal.role(name) : Principal.resourceRole(name);
  }

  private static Principal claim(PolicyLine line) {
    String type = line.name(":=");
    if (!line.take(':')) {
      throw line.mistake("the claim " + Names.quote(type) + " has no value; write type:value");
    }
    if (line.continuesWith("//")) {
      throw line.mistake(
          "this claim's type looks like a URL; write \"type\":value, with the quotes");
    }
    return Principal.claim(type, line.name("="));
  }

  private Definition define(PolicyLine line, Principal principal) {
    if (!line.take('=')) {
      throw line.mistake("= must follow " + principal + "; remove what is between them");
    }
    Integer earlier = definedAt.putIfAbsent(principal, line.number());
    if (earlier != null) {
      throw line.mistake(
          principal + " is already defined on line " + earlier + "; merge the two, or rename one");
    }
    indentation = line.indentation();
    commentedOut = null;
    return policy.define(principal, line.number());
  }

  private void readList(PolicyLine line, Definition definition) {
    boolean separated = true;
    while (!line.atEnd()) {
      if (line.take(',')) {
        separated = true;
        continue;
      }
      if (!separated) {
        throw line.mistake("text follows a quoted name in " + line + "; put a comma between them");
      }
      separated = false;
      if (!line.take('@')) {
        policy.grant(definition, line.grant(), line.number());
      } else if (inClaims()) {
        throw line.mistake("a claim cannot inherit a role; list the permissions that it grants");
      } else {
        definition.parents.putIfAbsent(line.name(","), line.number());
      }
    }
    unfinished = separated ? definition : null;
  }
}
