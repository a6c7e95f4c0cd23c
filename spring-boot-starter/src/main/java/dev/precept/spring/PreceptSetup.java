package dev.precept.spring;

import dev.precept.access.Authorizer;
import dev.precept.access.Registration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactoryUtils;
import org.springframework.beans.factory.DisposableBean;
import org.springframework.beans.factory.config.BeanFactoryPostProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.context.ApplicationContext;
import org.springframework.context.ApplicationContextAware;
import org.springframework.util.ClassUtils;
import org.springframework.web.context.WebApplicationContext;

/**
 * Adds the starter's beans. It has no order, so it runs after the post-processors that define a
 * test's mocks, and after the one that makes beans lazy.
 */
final class PreceptSetup
    implements BeanFactoryPostProcessor, ApplicationContextAware, DisposableBean {
  static final String NAME = "dev.precept.spring.PreceptSetup";

  private @Nullable ApplicationContext owner;
  private @Nullable Registration running;

  @Override
  public void setApplicationContext(ApplicationContext context) {
    owner = context;
  }

  @Override
  public void postProcessBeanFactory(ConfigurableListableBeanFactory beans) {
    ApplicationContext context = Objects.requireNonNull(owner);
    refuseWebFlux(context);
    PreceptProperties properties = PreceptProperties.of(context.getEnvironment());
    BeanCheck check = new BeanCheck(properties.uncheckedClasses());
    Map<String, Class<?>> types = typesOfBeans(beans);
    // A lazy bean is made only much later, and the application should fail now.
    types.forEach(check::admit);
    new Guards(beans).defineFor(types);

    Definitions definitions = new Definitions(beans);
    if (BeanFactoryUtils.beanNamesForTypeIncludingAncestors(beans, Authorizer.class, true, false)
            .length
        == 0) {
      definitions.add(Authorizer.class, () -> new Authorizer(Policies.of(context, properties)));
    }
    ContextSubjects subjects = new ContextSubjects(context, properties);
    running = RunningContexts.add(subjects);
    definitions.add(ContextSubjects.class, () -> subjects);
    ControllerProxies proxies = new ControllerProxies(check);
    definitions.add(ControllerProxies.class, () -> proxies);
    definitions.add(AsyncCallers.class, AsyncCallers::new);
    if (context instanceof WebApplicationContext) {
      ServletSetup.define(definitions, context, proxies);
    }
  }

  /** This bean is among the first to be made, so others can still check as they shut down. */
  @Override
  public void destroy() {
    if (running != null) {
      running.close();
    }
  }

  /** Boot 3 and 4 have the interface in different packages. */
  private static void refuseWebFlux(ApplicationContext context) {
    if (Hierarchy.of(context.getClass()).stream()
        .anyMatch(type -> type.getSimpleName().equals("ReactiveWebApplicationContext"))) {
      throw new IllegalStateException(
          "precept-spring-boot-starter does not support WebFlux: Precept keeps the current user on"
              + " the thread, and a reactive request changes threads. Run on Spring MVC, or remove"
              + " the starter.");
    }
  }

  /** Creates no bean. Those whose type is not known yet are left out. */
  private static Map<String, Class<?>> typesOfBeans(ConfigurableListableBeanFactory beans) {
    Map<String, Class<?>> types = new LinkedHashMap<>();
    for (String name : beans.getBeanNamesForType(Object.class, true, false)) {
      Class<?> type = beans.getType(name, false);
      if (type != null) {
        types.put(name, ClassUtils.getUserClass(type));
      }
    }
    return types;
  }
}
