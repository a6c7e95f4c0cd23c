package dev.precept.spring;

import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.SearchStrategy;
import org.springframework.context.annotation.Bean;

/**
 * Sets the starter up in a context that has auto-configuration, but no Spring Boot initializers.
 */
@AutoConfiguration
final class PreceptAutoConfiguration {
  private PreceptAutoConfiguration() {}

  @Bean(PreceptSetup.NAME)
  @ConditionalOnMissingBean(name = PreceptSetup.NAME, search = SearchStrategy.CURRENT)
  static PreceptSetup preceptSetup() {
    return new PreceptSetup();
  }
}
