package dev.precept.processor.permission;

import dev.precept.processor.model.Annotations;
import dev.precept.processor.model.Hierarchy;
import dev.precept.processor.model.Model;
import dev.precept.processor.permission.MetaAnnotations.Match;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;

/** Which repositories and methods Spring Data REST serves, under its default settings. */
final class RestRepositories {
  static final String CALLER = "Spring Data REST";

  private static final String ON_REPOSITORY =
      "org.springframework.data.rest.core.annotation.RepositoryRestResource";
  private static final String RESOURCE =
      "org.springframework.data.rest.core.annotation.RestResource";
  private static final String REPOSITORY = "org.springframework.data.repository.Repository";
  private static final String DEFINITION =
      "org.springframework.data.repository.RepositoryDefinition";
  private static final String NO_BEAN = "org.springframework.data.repository.NoRepositoryBean";

  // Hiding one of these does not stop its use for other requests: a DELETE first finds the row.
  private static final Set<String> CRUD =
      Set.of("findById", "findAll", "save", "delete", "deleteById");

  private RestRepositories() {}

  /** A public repository is exported as soon as Spring Data REST is on the class path. */
  static boolean isExported(TypeElement type, Model model) {
    if (!type.getKind().isInterface() || Annotations.has(type, NO_BEAN)) {
      return false;
    }
    List<TypeElement> hierarchy = Hierarchy.of(type);
    return nearest(hierarchy, ON_REPOSITORY)
        .or(() -> nearest(hierarchy, RESOURCE))
        .map(stated -> !stated.hasValue("exported", false))
        .orElseGet(
            () ->
                type.getModifiers().contains(Modifier.PUBLIC)
                    && hierarchy.stream().anyMatch(RestRepositories::isRepository)
                    && model.typeNamed(ON_REPOSITORY, type).isPresent());
  }

  /** Whether an exported repository serves the method, whose declarations come nearest first. */
  static boolean serves(List<ExecutableElement> family) {
    ExecutableElement method = family.get(0);
    return CRUD.contains(method.getSimpleName().toString())
        || (method.getModifiers().contains(Modifier.ABSTRACT)
            && nearest(family, RESOURCE).filter(it -> it.hasValue("exported", false)).isEmpty());
  }

  private static boolean isRepository(TypeElement type) {
    return Hierarchy.isNamed(type, REPOSITORY) || Annotations.has(type, DEFINITION);
  }

  private static Optional<Match> nearest(List<? extends Element> declarations, String annotation) {
    return declarations.stream()
        .flatMap(each -> MetaAnnotations.find(each, annotation).stream())
        .findFirst();
  }
}
