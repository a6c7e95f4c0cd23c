package dev.precept.processor.generate;

import com.palantir.javapoet.TypeSpec;
import dev.precept.processor.diagnostic.Location;
import dev.precept.processor.model.Model;
import javax.lang.model.element.TypeElement;

/**
 * A class to write into its source's package.
 *
 * @param cause the annotation that asked for it, where a name clash is reported
 * @param needsRuntime whether it may call {@code precept-runtime}
 */
public record GeneratedType(TypeSpec spec, Location cause, boolean needsRuntime) {
  public GeneratedType(TypeSpec spec, Location cause) {
    this(spec, cause, true);
  }

  /** A class that calls only the JDK and the user's code. */
  public static GeneratedType standalone(TypeSpec spec, Location cause) {
    return new GeneratedType(spec, cause, false);
  }

  /** Whether the class needs {@code precept-runtime} and {@code source} cannot see it. */
  public boolean lacksRuntime(TypeElement source, Model model) {
    return needsRuntime && model.typeNamed("dev.precept.order.Ordering", source).isEmpty();
  }
}
