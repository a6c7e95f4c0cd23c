package dev.precept.spring;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.springframework.web.context.request.async.WebAsyncUtils;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.HandlerInterceptor;

/**
 * Refuses a request before its body is read and its arguments are bound. The controller's proxy
 * makes the check that counts, so an allowed request is audited once.
 */
record MappingInterceptor(ControllerProxies proxies) implements HandlerInterceptor {
  @Override
  public boolean preHandle(
      HttpServletRequest request, HttpServletResponse response, Object handler) {
    if (handler instanceof HandlerMethod method && !onlyWritesAResult(request)) {
      Class<?> type = ControllerProxies.classOf(method.getBean());
      MappingCheck check = Mappings.of(type).checkOf(method.getMethod());
      if (!check.isNone()) {
        enforce(check, method, type);
      }
    }
    return true;
  }

  private void enforce(MappingCheck check, HandlerMethod method, Class<?> type) {
    boolean isProxied = check.isOfMapping() && proxies.cover(method.getBean(), type);
    if (!isProxied && check.needsArguments()) {
      throw new IllegalStateException(
          ("%s has @On, which Precept can check only on a request mapping of a bean in the"
                  + " application's own context; define the controller there")
              .formatted(method.getShortLogMessage()));
    }
    if (!isProxied || !check.wouldPassGeneral()) {
      check.requireGeneral();
    }
  }

  /** The handler does not run again when the result of its asynchronous work is dispatched. */
  private static boolean onlyWritesAResult(HttpServletRequest request) {
    return request.getDispatcherType() == DispatcherType.ASYNC
        && WebAsyncUtils.getAsyncManager(request).hasConcurrentResult();
  }
}
