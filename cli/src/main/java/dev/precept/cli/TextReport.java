package dev.precept.cli;

import static java.util.stream.Collectors.joining;

import dev.precept.processor.diagnostic.Severity;
import dev.precept.processor.diagnostic.Text;
import dev.precept.processor.search.Searched;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Writes findings as javac does, and then a summary. */
record TextReport(Report report, Terminal terminal, boolean listsNotes) {
  private static final int LONGEST_SOURCE_LINE = 200;

  String findings() {
    StringBuilder text = new StringBuilder();
    for (Report.Item item : report.findings()) {
      if (listsNotes || item.finding().severity() != Severity.NOTE) {
        text.append(describe(item));
      }
    }
    return text.toString();
  }

  String stats() {
    return report.searches().stream()
        .map(
            each ->
                Text.printable(
                        "%s%s: %s: %s"
                            .formatted(
                                each.place().className(),
                                each.place().line() == 0 ? "" : ":" + each.place().line(),
                                each.subject(),
                                each.result()))
                    + "\n")
        .collect(joining());
  }

  String summary() {
    List<String> searched =
        new ArrayList<>(
            List.of(
                counted(report.count(Searched.Kind.ORDER), "order"),
                counted(report.count(Searched.Kind.EQUALS), "equals method")));
    if (report.count(Searched.Kind.AXIOM) > 0) {
      searched.add(counted(report.count(Searched.Kind.AXIOM), "axiom"));
    }
    List<String> found = new ArrayList<>();
    if (report.count(Severity.ERROR) > 0) {
      found.add(counted(report.count(Severity.ERROR), "error"));
    }
    found.add(counted(report.count(Severity.WARNING), "warning"));
    long notes = report.count(Severity.NOTE);
    found.add(counted(notes, "note") + (notes > 0 && !listsNotes ? " (shown by --notes)" : ""));
    StringBuilder text =
        new StringBuilder(
            "Searched %s in %s: %s.\n"
                .formatted(
                    Text.join(searched, "and"),
                    counted(report.classes(), "class"),
                    Text.join(found, "and")));
    if (report.accepted() > 0) {
      text.append("Left out ")
          .append(counted(report.accepted(), "finding"))
          .append(" by suppression or baseline.\n");
    }
    if (!report.skipped().isEmpty()) {
      text.append("Skipped ")
          .append(counted(report.skipped().size(), "class"))
          .append(" that could not be read.\n");
    }
    return text.append(missing(report.missing())).toString();
  }

  /** A line for a summary, or nothing. */
  static String missing(Set<String> names) {
    return names.isEmpty()
        ? ""
        : Text.printable(
                "%s missing from the class path, such as %s; add %s with --class-path."
                    .formatted(
                        counted(names.size(), "class") + (names.size() == 1 ? " is" : " are"),
                        names.iterator().next().replace('/', '.'),
                        names.size() == 1 ? "it" : "them"))
            + "\n";
  }

  static String counted(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : noun.endsWith("s") ? "es" : "s");
  }

  private String describe(Report.Item item) {
    String severity =
        switch (item.finding().severity()) {
          case ERROR -> terminal.styled("error:", "1;31");
          case WARNING -> terminal.styled("warning:", "1;33");
          case NOTE -> terminal.styled("note:", "1;36");
        };
    List<String> lines = new ArrayList<>(item.finding().message().lines().toList());
    lines.set(
        0,
        terminal.styled(Text.printable(item.site().toString()) + ":", "1")
            + " "
            + severity
            + " "
            + lines.get(0));
    String source = item.site().text().strip();
    lines.add(
        1,
        source.isEmpty()
            ? "  in " + Text.printable(item.outcome().place().className())
            : "    "
                + Text.printable(
                    source
                        .substring(0, Math.min(LONGEST_SOURCE_LINE, source.length()))
                        .replace('\t', ' ')));
    return String.join("\n", lines) + "\n";
  }
}
