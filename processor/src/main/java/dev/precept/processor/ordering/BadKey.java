package dev.precept.processor.ordering;

import dev.precept.processor.diagnostic.Code;
import dev.precept.processor.diagnostic.Finding;
import dev.precept.processor.diagnostic.Site;

/** Ends the reading of one key. The reader makes a finding of it and goes on to the next key. */
final class BadKey extends Exception {
  private static final long serialVersionUID = 1L;

  private final String summary;
  private final String fix;

  BadKey(String summary, String fix) {
    super(summary, null, false, false);
    this.summary = summary;
    this.fix = fix;
  }

  Finding at(Site site) {
    return Code.ORDERING_KEY.error(site, summary).fix(fix);
  }
}
