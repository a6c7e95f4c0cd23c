package dev.precept.spring;

import org.springframework.context.ApplicationContext;
import org.springframework.util.ClassUtils;
import org.springframework.web.servlet.handler.MappedInterceptor;

/** Defines the beans that need the servlet API, which the starter does not bring. */
final class ServletSetup {
  private static final int DEFAULT_SECURITY_ORDER = -100;

  private ServletSetup() {}

  static void define(
      Definitions definitions, ApplicationContext context, ControllerProxies proxies) {
    int security =
        context
            .getEnvironment()
            .getProperty("spring.security.filter.order", Integer.class, DEFAULT_SECURITY_ORDER);
    definitions.add(
        "DenialFilter", DenialFilter.class, () -> DenialFilter.insideSecurity(security));
    definitions.add("LastDenialFilter", DenialFilter.class, DenialFilter::outermost);
    if (ClassUtils.isPresent(
        "org.springframework.web.servlet.DispatcherServlet", ServletSetup.class.getClassLoader())) {
      Mvc.define(definitions, context, proxies);
    }
  }

  private static final class Mvc {
    static void define(
        Definitions definitions, ApplicationContext context, ControllerProxies proxies) {
      // Every handler mapping picks up a bean of this type, however MVC is configured.
      definitions.add(
          MappedInterceptor.class,
          () -> new MappedInterceptor(null, new MappingInterceptor(proxies)));
      definitions.add(DenialResolver.class, () -> new DenialResolver(context));
    }
  }
}
