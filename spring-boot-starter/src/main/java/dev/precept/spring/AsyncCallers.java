package dev.precept.spring;

import dev.precept.access.Access;
import java.util.Objects;
import java.util.concurrent.Executor;
import org.aopalliance.intercept.MethodInterceptor;
import org.aopalliance.intercept.MethodInvocation;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.Advisor;
import org.springframework.aop.Pointcut;
import org.springframework.aop.ProxyMethodInvocation;
import org.springframework.aop.framework.Advised;
import org.springframework.aop.support.DefaultPointcutAdvisor;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.scheduling.annotation.AsyncAnnotationAdvisor;

/**
 * Runs {@code @Async} methods as their caller, on any executor. One invocation object passes
 * through the advice on both threads, so it can carry the subject across.
 */
final class AsyncCallers implements BeanPostProcessor {
  private static final String AS_CALLER = AsyncCallers.class.getName();

  /** Carries the method's exception out of a {@code Runnable}. */
  private static final class Outcome {
    @Nullable Object value;
    @Nullable Throwable failure;
  }

  @Override
  public Object postProcessAfterInitialization(Object bean, String name) {
    if (bean instanceof Advised proxy) {
      Advisor[] advisors = proxy.getAdvisors();
      for (int i = advisors.length - 1; i >= 0; i--) {
        if (advisors[i] instanceof AsyncAnnotationAdvisor async) {
          proxy.addAdvisor(i + 1, advisor(async.getPointcut(), AsyncCallers::resume));
          proxy.addAdvisor(i, advisor(async.getPointcut(), AsyncCallers::capture));
        }
      }
    }
    return bean;
  }

  private static Advisor advisor(Pointcut methods, MethodInterceptor advice) {
    return new DefaultPointcutAdvisor(methods, advice);
  }

  private static @Nullable Object capture(MethodInvocation call) throws Throwable {
    ((ProxyMethodInvocation) call).setUserAttribute(AS_CALLER, Access.bound(Runnable::run));
    return call.proceed();
  }

  private static @Nullable Object resume(MethodInvocation call) throws Throwable {
    Executor asCaller = (Executor) ((ProxyMethodInvocation) call).getUserAttribute(AS_CALLER);
    Outcome outcome = new Outcome();
    Objects.requireNonNull(asCaller)
        .execute(
            () -> {
              try {
                outcome.value = call.proceed();
              } catch (Throwable failure) {
                outcome.failure = failure;
              }
            });
    if (outcome.failure != null) {
      throw outcome.failure;
    }
    return outcome.value;
  }
}
