package com.example.desk;

import dev.precept.access.Access;
import dev.precept.access.Authorizer;
import dev.precept.access.Registration;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Connects Precept to Spring. */
@Configuration
class AccessConfiguration {
  @Bean
  Authorizer authorizer(GrantTables tables) {
    return new Authorizer(tables.policy());
  }

  @Bean // Spring closes the registration along with the context.
  Registration subjectSource(Authorizer authorizer) {
    return Access.install(new SpringSubjects(authorizer));
  }

  @Bean
  CustomersGuard customersGuard(Customers customers) {
    return new CustomersGuard(customers);
  }

  @Bean
  GrantsGuard grantsGuard(Grants grants) {
    return new GrantsGuard(grants);
  }
}
