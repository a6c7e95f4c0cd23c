package com.example.desk;

import dev.precept.access.PermissionDeniedException;
import dev.precept.access.PolicyException;
import org.springframework.dao.EmptyResultDataAccessException;
import org.springframework.http.HttpStatus;
import org.springframework.http.ProblemDetail;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RestControllerAdvice;

/** Gives each refusal its HTTP status. */
@RestControllerAdvice
class Refusals {
  @ExceptionHandler(PermissionDeniedException.class)
  ProblemDetail denied() {
    return ProblemDetail.forStatusAndDetail(HttpStatus.FORBIDDEN, "Permission denied");
  }

  @ExceptionHandler
  ProblemDetail badGrant(PolicyException refused) {
    return ProblemDetail.forStatusAndDetail(HttpStatus.BAD_REQUEST, refused.getMessage());
  }

  @ExceptionHandler(EmptyResultDataAccessException.class)
  ProblemDetail missing() {
    return ProblemDetail.forStatus(HttpStatus.NOT_FOUND);
  }
}
