package dev.precept.processor.scan;

import com.sun.source.util.Trees;
import dev.precept.processor.model.Model;

/** The compiler as a check sees it. */
public record CheckContext(Trees trees, Model model) {}
