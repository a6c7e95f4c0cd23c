package dev.precept.spring;

import dev.precept.access.Catalog;
import dev.precept.access.Policy;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import org.springframework.context.ApplicationContext;
import org.springframework.core.io.DefaultResourceLoader;
import org.springframework.core.io.Resource;

/** Finds an application's policy. */
final class Policies {
  private static final String DEFAULT_LOCATION = "classpath:precept-policy.ini";

  private Policies() {}

  static Policy of(ApplicationContext context, PreceptProperties properties) {
    Policy bean = context.getBeanProvider(Policy.class).getIfAvailable();
    if (bean != null) {
      return bean;
    }
    String location = Objects.requireNonNullElse(properties.policy(), DEFAULT_LOCATION);
    // A web context would look for a plain path among its web resources.
    Resource file = new DefaultResourceLoader(context.getClassLoader()).getResource(location);
    if (properties.policy() == null && !file.exists()) {
      return Policy.builder().build();
    }
    Catalog catalog = context.getBeanProvider(Catalog.class).getIfAvailable();
    try (InputStream in = file.getInputStream()) {
      return catalog == null ? Policy.load(location, in) : Policy.load(location, in, catalog);
    } catch (IOException unreadable) {
      throw new IllegalStateException(
          "precept.policy is \"%s\", which cannot be read. Name a policy file with classpath: or file:."
              .formatted(location),
          unreadable);
    }
  }
}
