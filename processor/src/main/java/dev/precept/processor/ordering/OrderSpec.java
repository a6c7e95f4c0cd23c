package dev.precept.processor.ordering;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeVariableName;
import dev.precept.processor.generate.TypeNames;
import java.util.List;

/**
 * An order that is ready to write.
 *
 * @param targetAccessible whether the generated class can name the ordered type
 * @param hasMixIn whether it gets the nested interface {@code Natural}
 * @param warnings lint warnings that the class cannot avoid, beyond those of the names in it
 */
record OrderSpec(
    OrderDeclaration declaration,
    ClassName name,
    Basis basis,
    List<SortKey> keys,
    boolean targetAccessible,
    boolean hasMixIn,
    List<String> warnings) {

  /** The keys that the user wrote, or that a record's components stand for. */
  List<SortKey> writtenKeys() {
    return keys.stream().filter(key -> !key.isPresence()).toList();
  }

  TypeName ordered(TypeNames names) {
    return targetAccessible ? names.of(declaration.target().asType()) : ClassName.OBJECT;
  }

  List<TypeVariableName> variables(TypeNames names) {
    return targetAccessible
        ? names.parametersOf(declaration.target())
        : declaration.target().getTypeParameters().stream()
            .map(parameter -> TypeVariableName.get(names.variableName(parameter)))
            .toList();
  }

  /** What the order compares by. */
  enum Basis {
    KEYS,
    COMPARE_TO,
    /** The declaration has a mistake. The class is written so that its users still compile. */
    NOTHING
  }
}
