package com.example.desk;

import dev.precept.access.Policy;
import javax.sql.DataSource;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.cache.annotation.EnableCaching;
import org.springframework.context.annotation.Bean;
import org.springframework.security.config.Customizer;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.core.userdetails.UserDetailsService;
import org.springframework.security.provisioning.JdbcUserDetailsManager;
import org.springframework.security.web.SecurityFilterChain;

/** A customer desk. Spring Security signs users in, and Precept decides what they may do. */
@SpringBootApplication
@EnableCaching
public class DeskApplication {
  public static void main(String[] args) {
    SpringApplication.run(DeskApplication.class, args);
  }

  /** Has no rules by URL, so every request reaches Precept, even with nobody signed in. */
  @Bean
  SecurityFilterChain signIn(HttpSecurity http) {
    return http.formLogin(Customizer.withDefaults()).build();
  }

  @Bean
  Policy policy(GrantTables tables) {
    return tables.policy();
  }

  @Bean
  UserDetailsService users(DataSource database) {
    return new JdbcUserDetailsManager(database);
  }
}
