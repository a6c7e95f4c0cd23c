package dev.precept.processor.editor;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.TreePath;
import dev.precept.processor.diagnostic.Finding;
import dev.precept.processor.diagnostic.Report;
import dev.precept.processor.diagnostic.Report.Span;
import dev.precept.processor.diagnostic.Severity;
import dev.precept.processor.diagnostic.SuggestedFix;
import dev.precept.processor.scan.CheckContext;
import dev.precept.processor.scan.FindingListener;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Takes the place of javac's log, and gives each finding to an editor as a {@link Report}. */
public final class EditorListener implements FindingListener {
  private final CheckContext javac;
  private final Consumer<Report> editor;
  private @Nullable SourceText latest;

  public EditorListener(CheckContext javac, Consumer<Report> editor) {
    this.javac = javac;
    this.editor = editor;
  }

  @Override
  public void print(Finding finding, TreePath site) {
    SourceText text = textOf(site.getCompilationUnit());
    reports(finding, site, text).forEach(editor);
  }

  private List<Report> reports(Finding finding, TreePath site, SourceText text) {
    try {
      return List.of(withFixes(finding, site, text));
    } catch (RuntimeException | StackOverflowError | AssertionError failure) {
      // A fix that trips over half-typed code must not cost the user the finding.
      Span span = new Underlines(text).of(site);
      Finding internal = Finding.internal(Severity.WARNING, finding.site(), failure);
      return List.of(
          report(finding, text, span, List.of()), report(internal, text, span, List.of()));
    }
  }

  private Report withFixes(Finding finding, TreePath site, SourceText text) {
    Optional<WordLocation> spot =
        finding.word().flatMap(word -> WordLocation.of(word, site, text, javac.trees()));
    List<Report.Fix> fixes = new ArrayList<>(spot.map(WordLocation::fixes).orElse(List.of()));
    for (SuggestedFix suggested : finding.quickFixes().get()) {
      FixRewriter.of(suggested, site, text, javac).ifPresent(fixes::add);
    }
    return report(
        finding,
        text,
        spot.map(WordLocation::span).orElseGet(() -> new Underlines(text).of(site)),
        fixes);
  }

  private static Report report(
      Finding finding, SourceText text, Span span, List<Report.Fix> fixes) {
    URI file = text.unit().getSourceFile().toUri();
    return new Report(file, span, finding.code(), finding.severity(), finding.message(), fixes);
  }

  private SourceText textOf(CompilationUnitTree unit) {
    if (latest == null || !latest.unit().equals(unit)) {
      latest = new SourceText(unit, javac.trees());
    }
    return latest;
  }
}
