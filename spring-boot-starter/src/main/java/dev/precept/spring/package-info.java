/**
 * Enforces requirements on Spring MVC's request mappings, and connects Precept to Spring Security.
 * It starts by itself once it is on the class path.
 */
@NullMarked
package dev.precept.spring;

import org.jspecify.annotations.NullMarked;
