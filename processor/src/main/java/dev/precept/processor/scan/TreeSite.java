package dev.precept.processor.scan;

import com.sun.source.util.TreePath;
import dev.precept.processor.diagnostic.Site;

/** A site within a body. */
public record TreeSite(TreePath path) implements Site {}
