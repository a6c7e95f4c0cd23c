package com.example;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.springframework.boot.test.autoconfigure.web.servlet.WebMvcTest;

/** Boot 3's {@code @WebMvcTest}. Each version has it in another package. */
@WebMvcTest
@Retention(RetentionPolicy.RUNTIME)
public @interface MvcSlice {}
