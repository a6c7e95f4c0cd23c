/**
 * Permissions as declared: what each method requires, and the guards and catalogs written from it.
 */
@NullMarked
package dev.precept.processor.permission;

import org.jspecify.annotations.NullMarked;
