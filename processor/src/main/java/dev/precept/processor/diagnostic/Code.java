package dev.precept.processor.diagnostic;

import static dev.precept.processor.diagnostic.Severity.ERROR;
import static dev.precept.processor.diagnostic.Severity.NOTE;
import static dev.precept.processor.diagnostic.Severity.WARNING;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Every kind of finding. Users name these in flags and suppressions, so an id never changes. */
public enum Code {
  ORDERING_KEY("ordering.key", ERROR, "A key of an order is malformed, unknown or has no order"),
  ORDERING_STRENGTH("ordering.strength", ERROR, "A total order disagrees with equals"),
  ORDERING_LAW("ordering.law", WARNING, "An order breaks the contract of compare"),
  ORDERING_OVERFLOW("ordering.overflow", WARNING, "An order breaks when a number overflows"),
  ORDERING_NAN("ordering.nan", WARNING, "An order breaks on NaN"),
  ORDERING_SELF("ordering.self", WARNING, "An order compares a key with itself"),
  ORDERING_DROPS_TIES(
      "ordering.drops-ties", WARNING, "A sorted set or map drops values that compare as equal"),
  ORDERING_NOT_COMPARABLE(
      "ordering.not-comparable", WARNING, "A type with no natural order is sorted"),
  ORDERING_UNVERIFIED("ordering.unverified", WARNING, "An annotated order could not be checked"),

  EQUALITY_LAW("equality.law", WARNING, "equals or hashCode breaks its contract"),
  EQUALITY_NO_HASH_CODE(
      "equality.no-hash-code",
      WARNING,
      "A class compares by value, but inherits the identity hash code"),
  EQUALITY_MISSING("equality.missing", ERROR, "A type lacks equals or hashCode"),

  PERMISSION_UNGUARDED("permission.unguarded", ERROR, "A call lacks a permission check"),
  PERMISSION_OVERRIDE(
      "permission.override", ERROR, "An override requires more permissions than its original"),
  PERMISSION_UNENFORCED(
      "permission.unenforced", ERROR, "Nothing would check a required permission"),
  PERMISSION_MISSING("permission.missing", ERROR, "A method of a guarded type names no permission"),
  PERMISSION_UNKNOWN(
      "permission.unknown", ERROR, "A permission is malformed or not in the catalog"),
  PERMISSION_DEFINITION("permission.definition", ERROR, "A permission annotation is wrong"),
  PERMISSION_EXECUTOR(
      "permission.executor", WARNING, "A stage of a future may run as another user"),

  PERMISSION_OPEN("permission.open", WARNING, "A request mapping checks no permission"),
  CONCEPT_UNSATISFIED("concept.unsatisfied", ERROR, "A type does not satisfy a concept"),
  CONCEPT_UNDECLARED(
      "concept.undeclared", ERROR, "Generic code needs a constraint that it does not declare"),
  CONCEPT_OVERRIDE("concept.override", ERROR, "An override adds a constraint"),
  CONCEPT_AMBIGUOUS("concept.ambiguous", ERROR, "Two methods fit an operation equally well"),
  CONCEPT_DEFINITION("concept.definition", ERROR, "A concept or a constraint is malformed"),
  CONCEPT_LAW("concept.law", WARNING, "A type breaks an axiom of its concept"),
  CONCEPT_RAW("concept.raw", WARNING, "A raw type escapes a constraint"),
  COMPACT_DEFINITION("compact.definition", ERROR, "A compact optional is declared wrongly"),
  MEMO_DEFINITION("memo.definition", ERROR, "A method cannot be memoized as declared"),
  NAME_CLASH("name-clash", ERROR, "A name that generated code needs is taken"),
  NO_RUNTIME("no-runtime", ERROR, "Generated code needs Precept's runtime"),
  NO_PLUGIN("no-plugin", WARNING, "Method bodies were not checked"),
  OPTION("option", ERROR, "Precept is set up wrongly"),
  INTERNAL("internal", WARNING, "Precept itself failed");

  private final String id;
  private final Severity defaultSeverity;
  private final String title;

  Code(String id, Severity defaultSeverity, String title) {
    this.id = id;
    this.defaultSeverity = defaultSeverity;
    this.title = title;
  }

  public static Optional<Code> withId(String id) {
    return Arrays.stream(values()).filter(code -> code.id.equals(id)).findFirst();
  }

  /** The codes that a code or a prefix stands for, which is none if it is misspelt. */
  public static List<Code> selectedBy(String selector) {
    return Arrays.stream(values()).filter(code -> code.isSelectedBy(selector)).toList();
  }

  /** The codes and prefixes that are closest to a misspelt one. */
  public static List<String> selectorsNear(String misspelt) {
    return Spelling.nearest(
        withoutStar(misspelt),
        Arrays.stream(values())
            .flatMap(code -> Stream.of(code.id, code.id.split("\\.", -1)[0]))
            .toList());
  }

  public String id() {
    return id;
  }

  /** The usual severity. A check may choose another, as when an annotation promises the law. */
  public Severity defaultSeverity() {
    return defaultSeverity;
  }

  /** What all findings with this code have in common, in one line. */
  public String title() {
    return title;
  }

  /** The code's section in the manual, relative to the root of the repository. */
  public String manualSection() {
    return "docs/reference/codes.md#" + id.replace(".", "");
  }

  /** Starts a finding at the default severity. */
  public Finding.Draft at(Location site, String summary) {
    return new Finding.Draft(this, defaultSeverity, site, summary);
  }

  /** Starts a finding that fails the build. */
  public Finding.Draft error(Location site, String summary) {
    return new Finding.Draft(this, ERROR, site, summary);
  }

  /** Starts a finding that lets the build pass. */
  public Finding.Draft warning(Location site, String summary) {
    return new Finding.Draft(this, WARNING, site, summary);
  }

  /** Starts a finding that lets the build pass even under {@code -Werror}. */
  public Finding.Draft note(Location site, String summary) {
    return new Finding.Draft(this, NOTE, site, summary);
  }

  /** Whether a baseline can list this. A fault in the set-up is not old code to be fixed later. */
  public boolean fitsBaseline() {
    return switch (this) {
      case NO_RUNTIME, NO_PLUGIN, OPTION, INTERNAL -> false;
      default -> !guardsPermission();
    };
  }

  /** Whether this is a permission error, which nothing lowers. The warnings can be silenced. */
  boolean guardsPermission() {
    return isSelectedBy("permission") && defaultSeverity == ERROR;
  }

  /**
   * Whether {@code selector} is this code, or a prefix such as {@code ordering} or {@code
   * ordering.*}.
   */
  public boolean isSelectedBy(String selector) {
    String prefix = withoutStar(selector);
    return id.equals(prefix) || id.startsWith(prefix + ".");
  }

  static String withoutStar(String selector) {
    return selector.endsWith(".*") ? selector.substring(0, selector.length() - 2) : selector;
  }
}
