package dev.precept.processor.ordering;

import com.sun.source.util.TreePath;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * A call that makes a library collection or sort use an order.
 *
 * @param user the collection or method, for messages
 * @param element the type of the values, if known
 * @param comparator null for the natural order
 * @param mergesTies whether it keeps only one of the values that compare as equal, as a sorted set
 *     or map does
 */
record OrderUse(
    String user, @Nullable TypeMirror element, @Nullable TreePath comparator, boolean mergesTies) {}
