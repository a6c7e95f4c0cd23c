package dev.precept.spring;

import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.context.ApplicationContextInitializer;
import org.springframework.context.ConfigurableApplicationContext;

/**
 * Sets the starter up in every context that Spring Boot starts. The compiler trusts that mappings
 * are checked, so this must not depend on auto-configuration, which tests and users can exclude.
 *
 * <p>The compiler looks for this class by name, to tell that the starter is there.
 */
final class PreceptInitializer
    implements ApplicationContextInitializer<ConfigurableApplicationContext> {
  @Override
  public void initialize(ConfigurableApplicationContext context) {
    if (context.getBeanFactory() instanceof BeanDefinitionRegistry registry
        && !registry.containsBeanDefinition(PreceptSetup.NAME)) {
      RootBeanDefinition setup = new RootBeanDefinition(PreceptSetup.class);
      setup.setRole(BeanDefinition.ROLE_INFRASTRUCTURE);
      registry.registerBeanDefinition(PreceptSetup.NAME, setup);
    }
  }
}
