package dev.precept.spring;

import dev.precept.access.PermissionDeniedException;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.core.Ordered;
import org.springframework.web.filter.OncePerRequestFilter;

/** Answers a denial that no controller threw, as from a filter, a view or another servlet. */
final class DenialFilter extends OncePerRequestFilter implements Ordered {
  // The filters ahead of this only set the encoding and start observations.
  private static final int OUTERMOST = Ordered.HIGHEST_PRECEDENCE + 2;

  private final int order;

  private DenialFilter(int order) {
    this.order = order;
  }

  /** Throws what Spring Security's filters, which come just before it, know how to answer. */
  static DenialFilter insideSecurity(int securityOrder) {
    return new DenialFilter(securityOrder + 1);
  }

  /** Sends the status itself, for a denial that Spring Security never saw. */
  static DenialFilter outermost() {
    return new DenialFilter(OUTERMOST);
  }

  @Override
  public int getOrder() {
    return order;
  }

  @Override
  protected void doFilterInternal(
      HttpServletRequest request, HttpServletResponse response, FilterChain chain)
      throws ServletException, IOException {
    try {
      chain.doFilter(request, response);
    } catch (ServletException | IOException | RuntimeException thrown) {
      PermissionDeniedException denial = Denials.in(thrown).orElse(null);
      if (denial == null || response.isCommitted()) {
        throw thrown;
      }
      if (order != OUTERMOST) {
        throw Denials.translate(denial);
      }
      Denials.log(denial);
      response.sendError(
          denial.subjectName().isPresent()
              ? HttpServletResponse.SC_FORBIDDEN
              : HttpServletResponse.SC_UNAUTHORIZED);
    }
  }

  @Override
  protected boolean shouldNotFilterAsyncDispatch() {
    return false;
  }

  @Override
  protected boolean shouldNotFilterErrorDispatch() {
    return false;
  }
}
