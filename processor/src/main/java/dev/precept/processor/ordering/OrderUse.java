package dev.precept.processor.ordering;

import com.sun.source.util.TreePath;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * A place where library code is set to order values.
 *
 * @param user the collection or method, for messages
 * @param element the type of the values, if known
 * @param comparator null for the natural order
 * @param mergesTies whether it holds one value of each tie, as a set or map does
 */
record OrderUse(
    String user, @Nullable TypeMirror element, @Nullable TreePath comparator, boolean mergesTies) {}
