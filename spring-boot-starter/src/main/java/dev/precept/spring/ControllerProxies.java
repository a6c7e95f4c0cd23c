package dev.precept.spring;

import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.aopalliance.intercept.MethodInterceptor;
import org.aopalliance.intercept.MethodInvocation;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.Advisor;
import org.springframework.aop.SpringProxy;
import org.springframework.aop.framework.Advised;
import org.springframework.aop.framework.AopProxyUtils;
import org.springframework.aop.framework.ProxyFactory;
import org.springframework.aop.scope.ScopedObject;
import org.springframework.aop.support.StaticMethodMatcherPointcutAdvisor;
import org.springframework.beans.factory.config.SmartInstantiationAwareBeanPostProcessor;
import org.springframework.util.ClassUtils;

/**
 * Puts a check in front of each protected mapping, so that it applies however the bean is called.
 * It has no order and so runs last, which lets its advice go before caching and transactions.
 */
final class ControllerProxies implements SmartInstantiationAwareBeanPostProcessor {
  private static final class CheckAdvisor extends StaticMethodMatcherPointcutAdvisor {
    private static final long serialVersionUID = 1L;
    private final transient Mappings mappings;

    CheckAdvisor(Mappings mappings) {
      super((MethodInterceptor) call -> proceedIfAllowed(call, mappings));
      this.mappings = mappings;
    }

    @Override
    public boolean matches(Method method, Class<?> target) {
      MappingCheck check = mappings.checkOf(method);
      return check.isOfMapping() && !check.isNone();
    }
  }

  private final BeanCheck check;
  private final Set<Class<?>> proxied = ConcurrentHashMap.newKeySet();
  // Beans in a cycle, whose proxy Spring has handed out before they were ready.
  private final Set<String> exposedEarly = ConcurrentHashMap.newKeySet();

  ControllerProxies(BeanCheck check) {
    this.check = check;
  }

  /** The class whose methods a bean runs, behind any proxies. */
  static Class<?> classOf(Object bean) {
    return ClassUtils.getUserClass(
        Proxy.isProxyClass(bean.getClass())
            ? AopProxyUtils.ultimateTargetClass(bean)
            : bean.getClass());
  }

  /** Whether calling the bean checks its mappings. */
  boolean cover(Object bean, Class<?> type) {
    return bean instanceof SpringProxy && proxied.contains(type);
  }

  @Override
  public Object getEarlyBeanReference(Object bean, String name) {
    exposedEarly.add(name);
    return protect(bean, name);
  }

  @Override
  public Object postProcessAfterInitialization(Object bean, String name) {
    return exposedEarly.remove(name) ? bean : protect(bean, name);
  }

  private Object protect(Object bean, String name) {
    Class<?> type = classOf(bean);
    if (!check.admit(name, type)) {
      return bean;
    }
    proxied.add(type);
    if (bean instanceof ScopedObject) {
      return bean; // Its target is a bean too, and gets the check.
    }
    Advisor advisor = new CheckAdvisor(Mappings.of(type));
    if (bean instanceof Advised existing && !existing.isFrozen()) {
      existing.addAdvisor(0, advisor);
      return bean;
    }
    ProxyFactory factory = new ProxyFactory(bean);
    factory.setProxyTargetClass(true);
    factory.addAdvisor(advisor);
    // Only a subclass in the same loader can override a package-private method.
    return factory.getProxy(type.getClassLoader());
  }

  private static @Nullable Object proceedIfAllowed(MethodInvocation call, Mappings mappings)
      throws Throwable {
    mappings.checkOf(call.getMethod()).require(call.getArguments());
    return call.proceed();
  }
}
