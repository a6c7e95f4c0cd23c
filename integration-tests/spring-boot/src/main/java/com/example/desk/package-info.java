/** A Spring Boot application whose services Precept guards. */
@NullMarked
package com.example.desk;

import org.jspecify.annotations.NullMarked;
