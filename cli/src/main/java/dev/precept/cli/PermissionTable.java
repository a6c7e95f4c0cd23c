package dev.precept.cli;

import static dev.precept.cli.Json.object;
import static java.util.stream.Collectors.joining;

import dev.precept.processor.classfile.ClassFileAudit;
import dev.precept.processor.diagnostic.Text;
import dev.precept.processor.permission.audit.EntryPoint;
import dev.precept.processor.permission.audit.Need;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The entry points as sorted rows, in each format. */
final class PermissionTable {
  /**
   * @param roles null without a policy
   */
  private record Row(
      EntryPoint entry, String requirement, List<String> checks, @Nullable List<String> roles) {}

  private static final int WIDEST_PADDING = 60;
  private static final Pattern FORMULA =
      Pattern.compile("(?s)[\\s\\p{Z}]*[-=+@\uFF0D\uFF1D\uFF0B\uFF20].*");

  private final List<Row> rows;
  private final @Nullable Roles roles;
  private final Set<String> inUse;

  PermissionTable(ClassFileAudit audit, @Nullable Roles roles) {
    this.roles = roles;
    this.inUse = audit.permissionsInUse();
    this.rows =
        audit.entryPoints().stream()
            .sorted(
                Comparator.comparing((EntryPoint entry) -> !entry.route().isHttp())
                    .thenComparing(entry -> entry.route().path())
                    .thenComparing(entry -> entry.route().trigger())
                    .thenComparing(EntryPoint::method))
            .map(entry -> rowOf(entry, roles))
            .toList();
  }

  private static Row rowOf(EntryPoint entry, @Nullable Roles roles) {
    Map<Boolean, List<String>> byStated =
        entry.needs().stream()
            .collect(
                Collectors.partitioningBy(
                    need -> need.kind() == Need.Kind.STATED,
                    Collectors.mapping(PermissionTable::describe, Collectors.toList())));
    return new Row(
        entry,
        String.join(", and ", byStated.getOrDefault(true, List.of())),
        byStated.getOrDefault(false, List.of()).stream().distinct().sorted().toList(),
        roles == null ? null : roles.passing(entry));
  }

  private static String describe(Need need) {
    String permissions =
        need.clauses().isEmpty()
            ? "a computed permission"
            : need.clauses().stream()
                .map(
                    clause ->
                        clause.size() == 1 || need.clauses().size() == 1
                            ? String.join(" or ", clause)
                            : "(" + String.join(" or ", clause) + ")")
                .collect(joining(" and "));
    String on = need.resource().isEmpty() ? "" : " on the " + need.resource();
    return switch (need.kind()) {
      case STATED -> permissions + on;
      case REQUIRED -> "checks " + permissions + on;
      case ASKED -> "asks for " + permissions + on;
      case FILTERED -> "filters by " + permissions + on;
    };
  }

  String text() {
    List<List<String>> lines =
        rows.stream().map(row -> cellsOf(row).stream().map(Text::printable).toList()).toList();
    int[] widths = new int[4];
    lines.forEach(
        cells ->
            Arrays.setAll(
                widths,
                i ->
                    cells.get(i).length() > WIDEST_PADDING
                        ? widths[i]
                        : Math.max(widths[i], cells.get(i).length())));
    StringBuilder text = new StringBuilder();
    for (List<String> cells : lines) {
      String line =
          IntStream.range(0, widths.length)
              .mapToObj(
                  i -> cells.get(i) + " ".repeat(Math.max(0, widths[i] - cells.get(i).length())))
              .collect(joining("  "));
      text.append(line.stripTrailing()).append('\n');
    }
    return text.append(remarks()).toString();
  }

  /** What is amiss between the policy and the code, a line each. */
  String remarks() {
    return roles == null
        ? ""
        : Stream.concat(
                roles.nobodyHas(inUse).stream().map("nobody has "::concat),
                roles.nothingUses(inUse).stream().map("nothing uses "::concat))
            .map(line -> Text.printable(line) + "\n")
            .collect(joining());
  }

  String csv() {
    Stream<List<String>> body =
        rows.stream()
            .map(
                row ->
                    List.of(
                        row.entry.route().trigger(),
                        row.entry.route().path(),
                        row.entry.method(),
                        statusOf(row),
                        row.requirement,
                        String.join("; ", row.checks),
                        String.join("; ", row.entry.privileges()),
                        row.roles == null ? "" : String.join(", ", row.roles)));
    return Stream.concat(
            Stream.of(
                List.of(
                    "trigger",
                    "route",
                    "method",
                    "status",
                    "requirement",
                    "checks",
                    "privileged",
                    "roles")),
            body)
        .map(cells -> cells.stream().map(PermissionTable::cell).collect(joining(",")) + "\n")
        .collect(joining());
  }

  String json() {
    Map<String, Object> table =
        object("entryPoints", rows.stream().map(PermissionTable::jsonOf).toList());
    if (roles != null) {
      table.putAll(
          object("nobodyHas", roles.nobodyHas(inUse), "nothingUses", roles.nothingUses(inUse)));
    }
    return Json.of(table);
  }

  private static Map<String, Object> jsonOf(Row row) {
    Map<String, Object> entry =
        object(
            "trigger", row.entry.route().trigger(),
            "route", row.entry.route().path(),
            "method", row.entry.method(),
            "status", statusOf(row),
            "requirement", row.requirement,
            "checks", row.checks,
            "privileged", row.entry.privileges());
    if (row.roles != null) {
      entry.put("roles", row.roles);
    }
    return entry;
  }

  private static List<String> cellsOf(Row row) {
    List<String> needs = new ArrayList<>();
    switch (row.entry.status()) {
      case OPEN, UNRESTRICTED -> needs.add(statusOf(row));
      case UNENFORCED -> needs.add("OPEN, since nothing enforces " + row.requirement);
      case CHECKED, PRIVILEGED ->
          needs.addAll(row.requirement.isEmpty() ? List.of() : List.of(row.requirement));
    }
    needs.addAll(row.checks);
    row.entry.privileges().forEach(reason -> needs.add("privileged: " + reason));
    return List.of(
        row.entry.route().trigger(),
        row.entry.route().path(),
        String.join("; ", needs),
        row.roles == null ? "" : String.join(", ", row.roles));
  }

  private static String statusOf(Row row) {
    EntryPoint.Status status = row.entry.status();
    return status.isOpen() ? status.name() : status.name().toLowerCase(Locale.ROOT);
  }

  /** A spreadsheet takes a cell that starts with an apostrophe for text. */
  private static String cell(String value) {
    String text = (FORMULA.matcher(value).matches() ? "'" : "") + Text.printable(value);
    return text.matches(".*[,;\"].*") ? '"' + text.replace("\"", "\"\"") + '"' : text;
  }
}
