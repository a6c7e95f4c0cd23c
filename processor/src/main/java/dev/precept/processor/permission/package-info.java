/**
 * Reads and validates permission annotations, and generates guards and catalogs from them.
 *
 * <p>A {@link Requirement} is an AND of ORs of permission names, and a {@link MethodRequirement}
 * says which apply in general and which to a resource parameter. {@link RequirementResolver}
 * computes them for a method, with inheritance. {@link DeclarationValidator}, {@link
 * OverrideValidator} and {@link EntryPointValidator} report mistakes in declarations, and {@link
 * PermissionStep} generates the code. The subpackage {@code calls} checks the callers.
 */
@NullMarked
package dev.precept.processor.permission;

import org.jspecify.annotations.NullMarked;
