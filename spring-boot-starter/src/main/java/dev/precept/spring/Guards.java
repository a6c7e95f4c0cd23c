package dev.precept.spring;

import dev.precept.Guarded;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.config.RuntimeBeanReference;
import org.springframework.beans.factory.support.AutowireCandidateQualifier;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.core.ResolvableType;
import org.springframework.util.ClassUtils;

/** Defines a guard bean for each {@code @Guarded} type of each bean. */
record Guards(ConfigurableListableBeanFactory beans) {
  /** Takes the beans' types by name. A guard that the application defines itself is left alone. */
  void defineFor(Map<String, Class<?>> types) {
    Map<Class<?>, Optional<Class<?>>> guards = new HashMap<>();
    types.forEach(
        (name, type) -> {
          for (Class<?> guarded : Hierarchy.of(type)) {
            guards
                .computeIfAbsent(guarded, Guards::guardOf)
                .filter(guard -> !types.containsValue(guard))
                .ifPresent(guard -> define(name, guarded, guard));
          }
        });
  }

  private void define(String name, Class<?> guarded, Class<?> guard) {
    RootBeanDefinition definition = new RootBeanDefinition(guard);
    definition
        .getConstructorArgumentValues()
        .addIndexedArgumentValue(0, new RuntimeBeanReference(name));
    definition.setLazyInit(true);
    definition.addQualifier(new AutowireCandidateQualifier(Qualifier.class, name));
    if (beans.containsBeanDefinition(name)) {
      BeanDefinition delegate = beans.getMergedBeanDefinition(name);
      if (!delegate.isAutowireCandidate()) {
        return;
      }
      definition.setScope(delegate.getScope());
      definition.setPrimary(delegate.isPrimary());
      ResolvableType view = delegate.getResolvableType().as(guarded);
      if (view.hasGenerics() && !view.hasUnresolvableGenerics()) {
        definition.setTargetType(ResolvableType.forClassWithGenerics(guard, view.getGenerics()));
      }
    }
    String plain = name + "Guard";
    ((BeanDefinitionRegistry) beans)
        .registerBeanDefinition(
            beans.containsBean(plain) ? name + "." + guard.getName() : plain, definition);
  }

  private static Optional<Class<?>> guardOf(Class<?> type) {
    String name = type.getName().replace('$', '_') + "Guard";
    ClassLoader loader = type.getClassLoader();
    boolean isGuarded =
        loader.getResource(name.replace('.', '/') + ".class") != null
            && ClassFile.of(type).stream()
                .flatMap(ClassFile::invisibleAnnotations)
                .anyMatch(Guarded.class::equals);
    return isGuarded ? Optional.of(ClassUtils.resolveClassName(name, loader)) : Optional.empty();
  }
}
