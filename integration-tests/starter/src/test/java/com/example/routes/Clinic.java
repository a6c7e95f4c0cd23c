package com.example.routes;

import com.example.Tokens;
import dev.precept.Guarded;
import dev.precept.On;
import dev.precept.RequiresPermission;
import dev.precept.Unrestricted;
import dev.precept.access.Access;
import dev.precept.access.Acl;
import dev.precept.access.Protected;
import dev.precept.access.Subject;
import jakarta.servlet.Filter;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.boot.ApplicationRunner;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.cache.annotation.Cacheable;
import org.springframework.cache.annotation.EnableCaching;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import org.springframework.core.Ordered;
import org.springframework.core.convert.converter.Converter;
import org.springframework.http.ResponseEntity;
import org.springframework.scheduling.annotation.Async;
import org.springframework.scheduling.annotation.EnableAsync;
import org.springframework.scheduling.concurrent.ThreadPoolTaskExecutor;
import org.springframework.security.access.hierarchicalroles.RoleHierarchy;
import org.springframework.security.access.hierarchicalroles.RoleHierarchyImpl;
import org.springframework.stereotype.Controller;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestMethod;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import org.springframework.web.context.annotation.RequestScope;
import org.springframework.web.service.annotation.GetExchange;
import org.springframework.web.servlet.View;
import org.springframework.web.servlet.mvc.method.RequestMappingInfo;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;

/** An application with a protected method at the end of each route that a request can take. */
@SpringBootApplication
@EnableAsync
@EnableCaching
@Import(Tokens.class)
class Clinic {
  static final String READ = "pet:read";
  static final String WRITE = "pet:write";
  static final String SECRET = "secret";

  @RequiresPermission(WRITE)
  @Retention(RetentionPolicy.RUNTIME)
  @interface CanWrite {}

  record Note(String text) {}

  record Chart(String keeper) implements Protected {
    @Override
    public Acl acl() {
      return Acl.builder().allowUser(keeper, WRITE).denyRole("vet", WRITE).build();
    }
  }

  @Service
  @Guarded
  static class Records {
    @RequiresPermission(WRITE)
    String secret() {
      return SECRET;
    }
  }

  @Service
  static class Background {
    @Async("single")
    CompletableFuture<String> caller() {
      return CompletableFuture.completedFuture(
          Access.currentSubject().map(Subject::name).orElse("nobody"));
    }

    @Async("single")
    CompletableFuture<String> secret(Clinic_RecordsGuard records) {
      return CompletableFuture.completedFuture(records.secret());
    }
  }

  @RestController
  static class Plain {
    final AtomicInteger runs = new AtomicInteger();
    private final Records records;

    Plain(Records records) {
      this.records = records;
    }

    @GetMapping("/plain")
    @RequiresPermission(WRITE)
    String plain() {
      return records.secret();
    }

    @RequestMapping(path = "/options", method = RequestMethod.OPTIONS)
    @RequiresPermission(WRITE)
    String options() {
      return SECRET;
    }

    @GetMapping("/own-annotation")
    @CanWrite
    String ownAnnotation() {
      return SECRET;
    }

    @GetMapping("/any-of")
    @RequiresPermission(
        value = READ,
        anyOf = {WRITE, "pet:admin"})
    String anyOf() {
      return SECRET;
    }

    @GetMapping("/callable")
    @RequiresPermission(WRITE)
    Callable<String> callable() {
      return records::secret;
    }

    @GetMapping("/cached")
    @RequiresPermission(WRITE)
    @Cacheable("secrets")
    String cached() {
      return SECRET + runs.incrementAndGet();
    }

    @PostMapping("/notes")
    @RequiresPermission(WRITE)
    String add(@RequestBody Note note) {
      return note.text();
    }

    @GetMapping("/charts/{chart}")
    @RequiresPermission(WRITE)
    @Transactional
    String chart(@On @PathVariable Chart chart) {
      return chart.keeper();
    }

    @GetMapping("/read")
    @RequiresPermission(READ)
    String read() {
      return "read";
    }
  }

  interface StatedApi {
    @GetMapping("/on-interface")
    @RequiresPermission(WRITE)
    String onInterface();
  }

  /** As a generator writes it from OpenAPI. */
  interface GeneratedApi {
    @GetMapping("/tightened")
    String tightened();

    @GetExchange("/exchange")
    String exchange();
  }

  @RestController
  static class Implementing implements StatedApi, GeneratedApi {
    @Override
    public String onInterface() {
      return SECRET;
    }

    @Override
    @RequiresPermission(WRITE)
    public String tightened() {
      return SECRET;
    }

    @Override
    @RequiresPermission(WRITE)
    public String exchange() {
      return SECRET;
    }
  }

  abstract static class Crud<I> {
    @GetMapping("/inherited")
    String inherited() {
      return SECRET;
    }

    @GetMapping("/generic/{id}")
    abstract String find(@PathVariable I id);
  }

  @RestController
  @RequiresPermission(WRITE)
  static class Inheriting extends Crud<Long> {
    @Override
    String find(Long id) {
      return SECRET;
    }

    @GetMapping("/unrestricted")
    @Unrestricted
    String unrestricted() {
      return "open";
    }
  }

  @RestController
  @RequestScope
  static class Scoped {
    @GetMapping("/scoped")
    @RequiresPermission(WRITE)
    String scoped() {
      return SECRET;
    }
  }

  /** Is no bean, and is mapped by hand. */
  static class Registered {
    @RequiresPermission(WRITE)
    @ResponseBody
    public String handle() {
      return SECRET;
    }
  }

  /** Open mappings that lead to protected code. */
  @Controller
  static class Detours {
    private final Clinic_RecordsGuard records;
    private final GeneratedApi api;
    private final Background background;

    Detours(Clinic_RecordsGuard records, GeneratedApi api, Background background) {
      this.records = records;
      this.api = api;
      this.background = background;
    }

    @GetMapping("/forward")
    String forward() {
      return "forward:/plain";
    }

    @GetMapping("/async-dispatch")
    void dispatch(HttpServletRequest request, HttpServletResponse unused) {
      request.startAsync().dispatch("/plain");
    }

    @GetMapping("/error-dispatch")
    void fail(HttpServletResponse response) throws IOException {
      response.sendError(HttpServletResponse.SC_GONE);
    }

    @GetMapping("/view")
    View view() {
      return (model, request, response) -> write(response, records.secret());
    }

    @GetMapping("/guard")
    @ResponseBody
    String guard() {
      return records.secret();
    }

    @GetMapping("/wrapped")
    @ResponseBody
    String wrapped() {
      return background.secret(records).join();
    }

    @GetMapping("/future")
    @ResponseBody
    CompletableFuture<String> future() {
      return background.secret(records);
    }

    @GetMapping("/through-interface")
    @ResponseBody
    String throughInterface() {
      return api.tightened();
    }

    @GetMapping("/caller")
    @ResponseBody
    CompletableFuture<String> caller() {
      return background.caller();
    }
  }

  @RestControllerAdvice
  static class CatchAll {
    @ExceptionHandler(Exception.class)
    ResponseEntity<String> any(Exception thrown) {
      return ResponseEntity.internalServerError().body(thrown.toString());
    }
  }

  @RestController
  static class OwnAnswer {
    @GetMapping("/own-answer")
    @RequiresPermission(WRITE)
    String protectedText() {
      return SECRET;
    }

    @Unrestricted
    @ExceptionHandler(org.springframework.security.access.AccessDeniedException.class)
    ResponseEntity<String> hide() {
      return ResponseEntity.notFound().build();
    }
  }

  @Bean
  ThreadPoolTaskExecutor single() {
    return new ThreadPoolTaskExecutor();
  }

  @Bean
  Converter<String, Chart> charts() {
    return new Converter<>() {
      @Override
      public Chart convert(String keeper) {
        return new Chart(keeper);
      }
    };
  }

  @Bean
  RoleHierarchy hierarchy() {
    return RoleHierarchyImpl.fromHierarchy("ROLE_chief > ROLE_vet");
  }

  @Bean
  FilterRegistrationBean<Filter> innerFilter(Clinic_RecordsGuard records) {
    return serving("/inner-filter", Ordered.LOWEST_PRECEDENCE, records);
  }

  @Bean
  FilterRegistrationBean<Filter> outerFilter(Clinic_RecordsGuard records) {
    return serving("/outer-filter", -200, records);
  }

  @Bean
  ApplicationRunner registration(
      @Qualifier("requestMappingHandlerMapping") RequestMappingHandlerMapping mapping) {
    return arguments ->
        mapping.registerMapping(
            RequestMappingInfo.paths("/registered")
                .options(mapping.getBuilderConfiguration())
                .build(),
            new Registered(),
            Registered.class.getMethod("handle"));
  }

  private static FilterRegistrationBean<Filter> serving(
      String path, int order, Clinic_RecordsGuard records) {
    FilterRegistrationBean<Filter> filter =
        new FilterRegistrationBean<>(
            (request, response, chain) -> write(response, records.secret()));
    filter.addUrlPatterns(path);
    filter.setOrder(order);
    return filter;
  }

  private static void write(ServletResponse response, String text) throws IOException {
    response.getWriter().write(text);
  }
}
