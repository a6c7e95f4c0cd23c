package dev.precept.processor.scan;

import com.sun.source.util.TreePath;
import dev.precept.processor.diagnostic.Location;

/** A site within a body. */
public record TreeLocation(TreePath path) implements Location {}
