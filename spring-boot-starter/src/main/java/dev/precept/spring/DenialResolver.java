package dev.precept.spring;

import dev.precept.access.PermissionDeniedException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationContext;
import org.springframework.core.Ordered;
import org.springframework.core.PriorityOrdered;
import org.springframework.web.method.ControllerAdviceBean;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.method.annotation.ExceptionHandlerMethodResolver;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.ModelAndView;

/**
 * Takes a controller's denial past exception handlers that catch everything, which would answer 500
 * and might show the message. A handler that names a denial's own type still gets it.
 */
final class DenialResolver implements HandlerExceptionResolver, PriorityOrdered {
  private final ApplicationContext context;
  private final List<ControllerAdviceBean> adviceBeans;
  private final Map<Class<?>, ExceptionHandlerMethodResolver> handlersByClass =
      new ConcurrentHashMap<>();

  DenialResolver(ApplicationContext context) {
    this.context = context;
    this.adviceBeans = ControllerAdviceBean.findAnnotatedBeans(context);
  }

  @Override
  public int getOrder() {
    return Ordered.HIGHEST_PRECEDENCE;
  }

  @Override
  public @Nullable ModelAndView resolveException(
      HttpServletRequest request,
      HttpServletResponse response,
      @Nullable Object handler,
      Exception thrown) {
    PermissionDeniedException denial = Denials.in(thrown).orElse(null);
    if (denial == null) {
      return null;
    }
    RuntimeException translated = Denials.translate(denial);
    for (RuntimeException form : List.of(denial, translated)) {
      if (isHandledByName(form.getClass(), handler)) {
        ModelAndView answer = askOthers(request, response, handler, form);
        if (answer != null) {
          return answer;
        }
      }
    }
    throw translated;
  }

  /** Whether the first class that handles the exception at all does so by more than a catch-all. */
  private boolean isHandledByName(Class<? extends Throwable> exception, @Nullable Object handler) {
    Class<?> controller = handler instanceof HandlerMethod method ? method.getBeanType() : null;
    Stream<Class<?>> advice =
        adviceBeans.stream()
            .filter(bean -> bean.isApplicableToBeanType(controller))
            .flatMap(bean -> Stream.<Class<?>>ofNullable(bean.getBeanType()));
    return Stream.concat(Stream.<Class<?>>ofNullable(controller), advice)
        .map(type -> handlersByClass.computeIfAbsent(type, ExceptionHandlerMethodResolver::new))
        .filter(handlers -> handlers.resolveMethodByExceptionType(exception) != null)
        .limit(1)
        .anyMatch(
            handlers ->
                !Objects.equals(
                    handlers.resolveMethodByExceptionType(exception),
                    handlers.resolveMethodByExceptionType(RuntimeException.class)));
  }

  private @Nullable ModelAndView askOthers(
      HttpServletRequest request,
      HttpServletResponse response,
      @Nullable Object handler,
      Exception thrown) {
    return context
        .getBeanProvider(HandlerExceptionResolver.class)
        .orderedStream()
        .filter(other -> !(other instanceof DenialResolver))
        .map(other -> other.resolveException(request, response, handler, thrown))
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }
}
