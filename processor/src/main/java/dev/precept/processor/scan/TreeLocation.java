package dev.precept.processor.scan;

import com.sun.source.util.TreePath;
import dev.precept.processor.diagnostic.Location;

/** The location of a tree, such as a call within a body. */
public record TreeLocation(TreePath path) implements Location {}
