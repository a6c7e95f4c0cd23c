package dev.precept.processor.diagnostic;

/** Every kind of finding. Users name these in flags and suppressions, so an id never changes. */
public enum Code {
  ORDERING_KEY("ordering.key"),
  ORDERING_STRENGTH("ordering.strength"),
  ORDERING_LAW("ordering.law"),
  ORDERING_OVERFLOW("ordering.overflow"),
  ORDERING_NAN("ordering.nan"),
  ORDERING_SELF("ordering.self"),
  ORDERING_DROPS_TIES("ordering.drops-ties"),
  ORDERING_NOT_COMPARABLE("ordering.not-comparable"),
  ORDERING_UNVERIFIED("ordering.unverified"),

  EQUALITY_LAW("equality.law"),
  EQUALITY_MISSING("equality.missing"),

  PERMISSION_UNGUARDED("permission.unguarded"),
  PERMISSION_OVERRIDE("permission.override"),
  PERMISSION_UNENFORCED("permission.unenforced"),
  PERMISSION_MISSING("permission.missing"),
  PERMISSION_UNKNOWN("permission.unknown"),
  PERMISSION_DEFINITION("permission.definition"),
  PERMISSION_EXECUTOR("permission.executor"),

  CONCEPT_UNSATISFIED("concept.unsatisfied"),
  CONCEPT_UNDECLARED("concept.undeclared"),
  CONCEPT_OVERRIDE("concept.override"),
  CONCEPT_AMBIGUOUS("concept.ambiguous"),
  CONCEPT_DEFINITION("concept.definition"),
  CONCEPT_RAW("concept.raw"),
  COMPACT_DEFINITION("compact.definition"),
  MEMO_DEFINITION("memo.definition"),
  NAME_CLASH("name-clash"),
  NO_RUNTIME("no-runtime"),
  NO_PLUGIN("no-plugin"),
  OPTION("option"),
  INTERNAL("internal");

  private final String id;

  Code(String id) {
    this.id = id;
  }

  public String id() {
    return id;
  }

  /** Starts a finding that fails the build. */
  public Finding.Draft error(Location site, String summary) {
    return new Finding.Draft(this, Severity.ERROR, site, summary);
  }

  /** Starts a finding that lets the build pass. */
  public Finding.Draft warning(Location site, String summary) {
    return new Finding.Draft(this, Severity.WARNING, site, summary);
  }

  /** Starts a finding that lets the build pass even under {@code -Werror}. */
  public Finding.Draft note(Location site, String summary) {
    return new Finding.Draft(this, Severity.NOTE, site, summary);
  }

  /** Whether this is a permission error, which nothing lowers. The warnings can be silenced. */
  boolean guardsPermission() {
    return isSelectedBy("permission") && this != PERMISSION_EXECUTOR;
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
