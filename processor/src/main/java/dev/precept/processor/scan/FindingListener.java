package dev.precept.processor.scan;

import com.sun.source.util.TreePath;
import dev.precept.processor.diagnostic.Finding;

/** Where findings end up: in javac's log, or in an editor. */
public interface FindingListener {
  /** Called before javac lowers the class. Use {@code site}: the finding's own may be stale. */
  void print(Finding finding, TreePath site);

  static FindingListener toLog(CheckContext javac) {
    return (finding, site) ->
        javac
            .trees()
            .printMessage(
                finding.severity().kind(),
                finding.message(),
                site.getLeaf(),
                site.getCompilationUnit());
  }
}
