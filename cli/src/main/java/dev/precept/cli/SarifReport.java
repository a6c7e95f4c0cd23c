package dev.precept.cli;

import static dev.precept.cli.Json.object;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.precept.processor.classfile.ClassFileSearch;
import dev.precept.processor.diagnostic.Code;
import dev.precept.processor.diagnostic.Finding;
import dev.precept.processor.diagnostic.Severity;
import java.net.URLEncoder;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;

/** Writes SARIF 2.1.0, with what GitHub's code scanning needs. */
record SarifReport(Report report) {
  private static final String SCHEMA =
      "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";
  private static final List<Code> RULES = ClassFileSearch.CODES.stream().sorted().toList();

  String text() {
    Map<String, Integer> occurrences = new HashMap<>();
    Map<String, Object> run =
        object(
            "tool",
                object(
                    "driver",
                    object(
                        "name",
                        "Precept",
                        "version",
                        Main.Version.number(),
                        "rules",
                        RULES.stream().map(SarifReport::rule).toList())),
            "invocations",
                List.of(
                    object(
                        "executionSuccessful",
                        true,
                        "toolExecutionNotifications",
                        notifications())),
            "results", report.findings().stream().map(item -> result(item, occurrences)).toList());
    return Json.of(object("$schema", SCHEMA, "version", "2.1.0", "runs", List.of(run)));
  }

  private static Map<String, Object> rule(Code code) {
    return object(
        "id", code.id(),
        "shortDescription", text(code.title()),
        "fullDescription", text(code.title() + ". The message shows values that break the law."),
        "help",
            text(
                "Each message ends in a fix. Precept's manual has examples, in "
                    + code.manualSection()
                    + "."),
        "defaultConfiguration", object("level", level(code.defaultSeverity())),
        "properties", object("tags", List.of("correctness")));
  }

  private List<Map<String, Object>> notifications() {
    Stream<String> skipped =
        report.skipped().entrySet().stream()
            .map(each -> "Skipped " + each.getKey() + ": " + each.getValue());
    return Stream.concat(skipped, TextReport.missing(report.missing()).lines())
        .map(line -> object("level", "warning", "message", text(line)))
        .toList();
  }

  private static Map<String, Object> result(Report.Item item, Map<String, Integer> occurrences) {
    Finding finding = item.finding();
    Map<String, Object> region = object("startLine", Math.max(1, item.site().line()));
    if (!item.site().text().isEmpty()) {
      region.put("snippet", object("text", item.site().text()));
    }
    // As in a baseline, no line number takes part, so edits elsewhere change nothing.
    String member = item.outcome().place().members().get(0).toString();
    String identity = finding.code().id() + " " + member;
    String fingerprint = digest(identity) + ":" + occurrences.merge(identity, 1, Integer::sum);
    return object(
        "ruleId", finding.code().id(),
        "ruleIndex", RULES.indexOf(finding.code()),
        "level", level(finding.severity()),
        "message", text(finding.message()),
        "locations",
            List.of(
                object(
                    "physicalLocation",
                        object(
                            "artifactLocation",
                            object("uri", uri(item.site().path()), "uriBaseId", "%SRCROOT%"),
                            "region",
                            region),
                    "logicalLocations", List.of(object("fullyQualifiedName", member)))),
        "partialFingerprints",
            object("primaryLocationLineHash", fingerprint, "precept/v1", fingerprint));
  }

  private static String uri(String path) {
    return Stream.of(path.split("/", -1))
        .map(part -> URLEncoder.encode(part, UTF_8).replace("+", "%20"))
        .collect(joining("/"));
  }

  private static String digest(String text) {
    return UUID.nameUUIDFromBytes(text.getBytes(UTF_8)).toString().replace("-", "");
  }

  private static String level(Severity severity) {
    return severity.name().toLowerCase(Locale.ROOT);
  }

  /** In SARIF's plain text, square brackets before parentheses make a link. */
  private static Map<String, Object> text(String text) {
    return object("text", text.replace("](", "\\]("));
  }
}
