package dev.precept.access;

/**
 * Hears of every check, allowed or denied.
 *
 * @see Access#audit
 */
@FunctionalInterface
public interface AuditListener {
  /**
   * Called on the checking thread before the check returns. If it throws, the check is a denial.
   * Checks that this method itself makes are decided as usual, but not reported.
   */
  void decided(Decision decision);
}
