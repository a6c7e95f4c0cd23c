package dev.precept.processor.concept.use;

import com.sun.source.util.TreePath;
import dev.precept.processor.concept.ConceptSpec;
import dev.precept.processor.scan.ClassScan;
import java.util.List;
import javax.lang.model.type.TypeMirror;

/**
 * A type that is passed where a concept is required, and satisfies it.
 *
 * @param associated the concept's associated types, or none if the use leaves them open
 */
public record ConceptUse(
    TypeMirror type, ConceptSpec concept, List<TypeMirror> associated, TreePath place) {
  /** Is told of each use in a class. */
  public interface Listener {
    void used(ConceptUse use, ClassScan scan);
  }
}
