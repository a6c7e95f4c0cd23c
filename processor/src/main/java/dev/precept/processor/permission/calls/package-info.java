/** The plugin's side of permissions: what each call needs, and what is held where it is made. */
@NullMarked
package dev.precept.processor.permission.calls;

import org.jspecify.annotations.NullMarked;
