package com.example;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.springframework.boot.webmvc.test.autoconfigure.WebMvcTest;

/** Boot 4's {@code @WebMvcTest}. Each version has it in another package. */
@WebMvcTest
@Retention(RetentionPolicy.RUNTIME)
public @interface MvcSlice {}
