package dev.precept.spring;

import dev.precept.access.Authorizer;
import dev.precept.access.Policy;
import dev.precept.access.Subject;
import dev.precept.access.SubjectSource;
import java.util.Objects;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.boot.context.event.ApplicationReadyEvent;
import org.springframework.context.ApplicationContext;
import org.springframework.context.ApplicationListener;
import org.springframework.security.access.hierarchicalroles.RoleHierarchy;
import org.springframework.security.config.core.GrantedAuthorityDefaults;
import org.springframework.security.core.context.SecurityContextHolderStrategy;

/** One application context's source of subjects, which is made when it is first needed. */
final class ContextSubjects
    implements ApplicationListener<ApplicationReadyEvent>, SmartInitializingSingleton {
  private final ApplicationContext context;
  private final PreceptProperties properties;
  private volatile @Nullable SubjectSource source;
  private volatile @Nullable Thread starter;

  ContextSubjects(ApplicationContext context, PreceptProperties properties) {
    this.context = context;
    this.properties = properties;
    // Only Spring Boot says when start-up is over.
    this.starter =
        context.containsLocalBean("springApplicationArguments") ? Thread.currentThread() : null;
    if (properties.permitAll()) {
      LogFactory.getLog(ContextSubjects.class)
          .warn(
              "precept.permit-all is true, so everyone has every permission."
                  + " Use it only in development.");
    }
  }

  ApplicationContext context() {
    return context;
  }

  boolean isStartingOnThisThread() {
    return Thread.currentThread().equals(starter);
  }

  @Override
  public void onApplicationEvent(ApplicationReadyEvent ready) {
    starter = null;
  }

  /** Makes the source even if beans are lazy, so that a bad policy stops the application. */
  @Override
  public void afterSingletonsInstantiated() {
    source();
  }

  /** It takes no lock, since making a bean takes Spring's. Two threads would make equal sources. */
  SubjectSource source() {
    SubjectSource known = source;
    if (known == null) {
      known = properties.permitAll() ? permittingAll() : configured();
      source = known;
    }
    return known;
  }

  private SubjectSource configured() {
    return context
        .getBeanProvider(SubjectSource.class)
        .getIfAvailable(() -> fromSpringSecurity(context.getBean(Authorizer.class)));
  }

  private SubjectSource permittingAll() {
    Authorizer authorizer = new Authorizer(Policy.permitAll());
    SubjectSource users = fromSpringSecurity(authorizer);
    Subject visitor = authorizer.subject("anonymousUser").signIn();
    return () -> Objects.requireNonNullElse(users.current(), visitor);
  }

  private SubjectSource fromSpringSecurity(Authorizer authorizer) {
    GrantedAuthorityDefaults defaults =
        context.getBeanProvider(GrantedAuthorityDefaults.class).getIfAvailable();
    return new SecurityContextSubjects(
        context.getBeanProvider(SecurityContextHolderStrategy.class).getIfAvailable(),
        new AuthenticationReader(
            authorizer,
            defaults == null ? "ROLE_" : defaults.getRolePrefix(),
            context.getBeanProvider(RoleHierarchy.class).getIfAvailable(),
            properties.scopes()));
  }
}
