/**
 * Checks permissions at run time.
 *
 * <p>A {@link Policy} grants permissions to roles and claims, and an {@link Authorizer} makes each
 * signed-in user a {@link Subject} under that policy. {@link Access} checks the current subject's
 * permissions, in general or on a {@link Protected} resource that has an {@link Acl}.
 */
@NullMarked
package dev.precept.access;

import org.jspecify.annotations.NullMarked;
