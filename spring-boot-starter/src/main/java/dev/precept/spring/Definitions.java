package dev.precept.spring;

import java.util.function.Supplier;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;
import org.springframework.beans.factory.support.RootBeanDefinition;

/** Defines the starter's own beans. */
record Definitions(ConfigurableListableBeanFactory beans) {
  <T> void add(Class<T> type, Supplier<T> instance) {
    add(type.getSimpleName(), type, instance);
  }

  <T> void add(String name, Class<T> type, Supplier<T> instance) {
    RootBeanDefinition definition = new RootBeanDefinition(type, instance);
    definition.setRole(BeanDefinition.ROLE_INFRASTRUCTURE);
    ((BeanDefinitionRegistry) beans).registerBeanDefinition("precept" + name, definition);
  }
}
