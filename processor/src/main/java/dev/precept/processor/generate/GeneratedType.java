package dev.precept.processor.generate;

import com.palantir.javapoet.TypeSpec;
import dev.precept.processor.diagnostic.Site;

/**
 * A class to write into its source's package.
 *
 * @param cause the annotation that asked for it, where a name clash is reported
 */
public record GeneratedType(TypeSpec spec, Site cause) {}
