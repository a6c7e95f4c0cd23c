package dev.precept.processor.resource;

import dev.precept.processor.path.Accessor;
import java.util.List;

/**
 * One {@code @ResourceRole} with its path resolved.
 *
 * @param claim empty for the subject's name
 */
record RolePath(String role, String claim, List<String> names, List<Accessor> steps) {}
