package dev.precept.spring;

import dev.precept.access.Access;
import dev.precept.access.Registration;
import dev.precept.access.Subject;
import dev.precept.access.SubjectSource;
import jakarta.servlet.http.HttpServletRequest;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationContext;
import org.springframework.web.context.request.RequestAttributes;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;
import org.springframework.web.context.support.WebApplicationContextUtils;

/**
 * The JVM's one {@link SubjectSource}, which asks the application context that the calling thread
 * works for. Tests keep several contexts open, each with a policy of its own.
 */
final class RunningContexts {
  private static final List<ContextSubjects> ALL = new CopyOnWriteArrayList<>();
  private static final ThreadLocal<@Nullable ApplicationContext> OF_THIS_TEST = new ThreadLocal<>();

  // For the threads that a test starts.
  private static volatile @Nullable ApplicationContext ofLatestTest;
  // Set while one application runs, which is always so outside tests.
  private static volatile @Nullable ContextSubjects only;
  private static @Nullable Registration installed;

  private RunningContexts() {}

  static synchronized Registration add(ContextSubjects subjects) {
    if (ALL.isEmpty()) {
      installed = Access.install(RunningContexts::current);
    }
    ALL.add(subjects);
    findOnly();
    return () -> remove(subjects);
  }

  /** Says which context the calling thread's test uses, or with null that the test is over. */
  static void setForTest(@Nullable ApplicationContext context) {
    OF_THIS_TEST.set(context);
    ofLatestTest = context;
  }

  private static synchronized void remove(ContextSubjects subjects) {
    if (ALL.remove(subjects) && ALL.isEmpty()) {
      Objects.requireNonNull(installed).close();
    }
    findOnly();
  }

  /** A parent context is part of its child's application. */
  private static void findOnly() {
    List<ContextSubjects> applications = new ArrayList<>(ALL);
    ALL.forEach(child -> applications.remove(nearest(child.context().getParent())));
    only = applications.size() == 1 ? applications.get(0) : null;
  }

  private static @Nullable Subject current() {
    ContextSubjects subjects = only;
    return (subjects != null ? subjects : choose()).source().current();
  }

  private static ContextSubjects choose() {
    return Stream.of(ofRequest(), startingHere(), OF_THIS_TEST.get(), ofLatestTest)
        .map(RunningContexts::nearest)
        .filter(Objects::nonNull)
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalStateException(
                    "several application contexts are running, and this thread serves no request or"
                        + " test of theirs; close the others, or use Access.runAs"));
  }

  private static @Nullable ApplicationContext startingHere() {
    return ALL.stream()
        .filter(ContextSubjects::isStartingOnThisThread)
        .map(ContextSubjects::context)
        .reduce((earlier, later) -> later)
        .orElse(null);
  }

  private static @Nullable ApplicationContext ofRequest() {
    RequestAttributes request = RequestContextHolder.getRequestAttributes();
    return request == null ? null : Servlets.contextOf(request);
  }

  private static @Nullable ContextSubjects nearest(@Nullable ApplicationContext start) {
    for (ApplicationContext context = start; context != null; context = context.getParent()) {
      for (ContextSubjects subjects : ALL) {
        if (subjects.context().equals(context)) {
          return subjects;
        }
      }
    }
    return null;
  }

  /** Loaded only if there is a request. */
  private static final class Servlets {
    static @Nullable ApplicationContext contextOf(RequestAttributes attributes) {
      if (!(attributes instanceof ServletRequestAttributes servlet)) {
        return null;
      }
      HttpServletRequest request = servlet.getRequest();
      return request.getAttribute("org.springframework.web.servlet.DispatcherServlet.CONTEXT")
              instanceof ApplicationContext dispatchers
          ? dispatchers
          : WebApplicationContextUtils.getWebApplicationContext(request.getServletContext());
    }
  }
}
