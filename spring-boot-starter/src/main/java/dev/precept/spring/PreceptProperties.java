package dev.precept.spring;

import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.core.env.Environment;

/** The {@code precept.*} properties, which {@code spring-configuration-metadata.json} describes. */
record PreceptProperties(
    @Nullable String policy, Scopes scopes, UncheckedClasses uncheckedClasses, boolean permitAll) {
  enum Scopes {
    GRANT,
    LIMIT
  }

  enum UncheckedClasses {
    FAIL,
    WARN
  }

  static PreceptProperties of(Environment environment) {
    Binder binder = Binder.get(environment);
    return new PreceptProperties(
        binder.bind("precept.policy", String.class).orElse(null),
        binder.bind("precept.scopes", Scopes.class).orElseGet(() -> Scopes.GRANT),
        binder
            .bind("precept.unchecked-classes", UncheckedClasses.class)
            .orElseGet(() -> UncheckedClasses.FAIL),
        binder.bind("precept.permit-all", Boolean.class).orElseGet(() -> false));
  }
}
