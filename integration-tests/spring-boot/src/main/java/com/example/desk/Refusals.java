package com.example.desk;

import dev.precept.access.PolicyException;
import org.springframework.dao.EmptyResultDataAccessException;
import org.springframework.http.HttpStatus;
import org.springframework.http.ProblemDetail;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RestControllerAdvice;

/** Gives bad input its HTTP status. The starter answers denials. */
@RestControllerAdvice
class Refusals {
  @ExceptionHandler
  ProblemDetail badGrant(PolicyException refused) {
    return ProblemDetail.forStatusAndDetail(HttpStatus.BAD_REQUEST, refused.getMessage());
  }

  @ExceptionHandler(EmptyResultDataAccessException.class)
  ProblemDetail missing() {
    return ProblemDetail.forStatus(HttpStatus.NOT_FOUND);
  }
}
