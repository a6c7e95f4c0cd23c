package dev.precept.processor.permission.audit;

import dev.precept.processor.model.Annotations;
import dev.precept.processor.model.Describe;
import dev.precept.processor.model.Hierarchy;
import dev.precept.processor.permission.MetaAnnotations;
import dev.precept.processor.permission.MetaAnnotations.Match;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;

/**
 * How an entry point is reached.
 *
 * @param trigger an HTTP method, a schedule or an annotation
 * @param path the URL's path, or else the class and method
 */
public record Route(String trigger, String path, boolean isHttp) {
  private static final String SPRING = "org.springframework.web.";
  private static final Pattern OF_A_METHOD =
      Pattern.compile(
          Pattern.quote(SPRING)
              + "(?:bind\\.annotation\\.(Request|Get|Post|Put|Patch|Delete)Mapping|service\\.annotation\\.(Http|Get|Post|Put|Patch|Delete)Exchange)"
              + "|(?:jakarta|javax)\\.ws\\.rs\\.(GET|POST|PUT|PATCH|DELETE|HEAD|OPTIONS)"
              + "|io\\.micronaut\\.http\\.annotation\\.(Get|Post|Put|Patch|Delete|Head|Options|Trace)");
  private static final Set<String> JAX_RS_PATH = Set.of("jakarta.ws.rs.Path", "javax.ws.rs.Path");
  private static final Set<String> OF_A_TYPE =
      Set.of(
          SPRING + "bind.annotation.RequestMapping",
          SPRING + "service.annotation.HttpExchange",
          "jakarta.ws.rs.Path",
          "javax.ws.rs.Path",
          "io.micronaut.http.annotation.Controller");

  /**
   * One route for each HTTP method and path, or for each schedule.
   *
   * @param label what to call the trigger if it is neither
   */
  static List<Route> of(List<ExecutableElement> family, TypeElement type, String label) {
    String name = Describe.type(type) + "." + family.get(0).getSimpleName();
    List<Route> routes = new ArrayList<>();
    first(family, each -> OF_A_METHOD.matcher(each).matches())
        .ifPresent(mapping -> routes.addAll(overHttp(mapping, family, type)));
    all(family, each -> each.endsWith(".Scheduled"))
        .forEach(
            schedule ->
                routes.add(new Route(Schedules.describe(schedule.annotation()), name, false)));
    return routes.isEmpty() ? List.of(new Route(label, name, false)) : routes;
  }

  private static List<Route> overHttp(
      Match mapping, List<ExecutableElement> family, TypeElement type) {
    Optional<Match> ofType = first(Hierarchy.of(type), OF_A_TYPE::contains);
    Set<String> verbs = new TreeSet<>(verbsOf(mapping));
    ofType.ifPresent(outer -> verbs.addAll(verbsOf(outer)));
    List<Route> routes = new ArrayList<>();
    for (String verb : verbs.isEmpty() ? Set.of("ANY") : verbs) {
      for (String prefix : ofType.map(Route::pathsOf).orElse(List.of(""))) {
        for (String rest : pathsOf(first(family, JAX_RS_PATH::contains).orElse(mapping))) {
          String path =
              ("/" + prefix + (rest.isEmpty() ? "" : "/" + rest)).replaceAll("/{2,}", "/");
          routes.add(new Route(verb, path, true));
        }
      }
    }
    return routes;
  }

  private static List<String> verbsOf(Match mapping) {
    Matcher name = OF_A_METHOD.matcher(Annotations.typeOf(mapping.annotation()).getQualifiedName());
    Stream<String> inName =
        name.matches()
            ? IntStream.rangeClosed(1, name.groupCount()).mapToObj(name::group)
            : Stream.empty();
    Stream<String> asMember =
        Stream.of(mapping.written(), mapping.annotation())
            .flatMap(annotation -> Annotations.values(annotation, "method", Object.class).stream())
            .map(
                verb ->
                    verb instanceof VariableElement constant
                        ? constant.getSimpleName().toString()
                        : verb.toString());
    return Stream.concat(inName, asMember)
        .filter(verb -> verb != null && !verb.equals("Request") && !verb.equals("Http"))
        .map(verb -> verb.toUpperCase(Locale.ROOT))
        .toList();
  }

  /** An annotation of the user's own may give the path, or leave it to the one that it carries. */
  private static List<String> pathsOf(Match mapping) {
    return Stream.of(mapping.written(), mapping.annotation())
        .flatMap(
            annotation ->
                Stream.of("value", "path", "url", "uri", "uris")
                    .map(member -> Annotations.strings(annotation, member)))
        .filter(paths -> !paths.isEmpty())
        .findFirst()
        .orElse(List.of(""));
  }

  private static Optional<Match> first(
      List<? extends Element> nearestFirst, Predicate<String> isSought) {
    return all(nearestFirst, isSought).findFirst();
  }

  private static Stream<Match> all(
      List<? extends Element> declarations, Predicate<String> isSought) {
    return declarations.stream()
        .flatMap(each -> MetaAnnotations.findAll(each.getAnnotationMirrors(), isSought));
  }
}
