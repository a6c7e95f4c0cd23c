package dev.precept.processor.interpreter;

import com.sun.source.util.TreePath;
import java.util.Set;

/**
 * A translated method, initializer or lone expression. Its parameters have the first slots.
 *
 * @param size how many trees it has
 * @param depth how deeply they nest
 * @param constants the numbers, characters and strings that it names
 */
record CompiledMethod(
    TreePath path, Stmt body, int slots, int size, int depth, Set<Object> constants) {}
