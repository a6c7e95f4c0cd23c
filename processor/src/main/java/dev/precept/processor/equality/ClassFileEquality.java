package dev.precept.processor.equality;

import dev.precept.processor.diagnostic.Finding;
import dev.precept.processor.interpreter.code.Body;
import dev.precept.processor.interpreter.code.ClassDef;
import dev.precept.processor.interpreter.code.LinkedClass;
import dev.precept.processor.interpreter.code.MethodDef;
import dev.precept.processor.interpreter.code.MethodRef;
import dev.precept.processor.search.CodeLocation;
import dev.precept.processor.search.Replay;
import dev.precept.processor.search.SearchResult;
import dev.precept.processor.search.Searched;
import dev.precept.processor.search.Searcher;
import java.util.List;
import java.util.Optional;

/** Searches the {@code equals} and {@code hashCode} of classes that have no source. */
public final class ClassFileEquality {
  private final EqualitySearches searches;

  public ClassFileEquality(Searcher searcher) {
    this.searches = new EqualitySearches(searcher);
  }

  /**
   * Empty if the class declares neither method.
   *
   * @param claimed whether an annotation promises equality by value
   */
  public Optional<Searched> in(LinkedClass type, boolean claimed) {
    ClassDef own = type.definition();
    MethodDef declared = own.method("equals", EqualityMethods.EQUALS);
    MethodDef first = declared != null ? declared : own.method("hashCode", "()I");
    if (first == null || first.isAbstract()) {
      return Optional.empty();
    }
    return EqualityMethods.of(type)
        .filter(
            methods ->
                !(isImplicit(methods.equalsMethod(), type)
                    && isImplicit(methods.hashMethod(), type)))
        .map(
            methods -> {
              SearchResult result = claimed ? searches.onClaimed(methods) : searches.on(methods);
              CodeLocation location = CodeLocation.of(first);
              Optional<Finding> finding =
                  new EqualityMessages(
                          methods,
                          location,
                          method -> Optional.of(CodeLocation.of(method)),
                          claimed)
                      .of(result);
              return new Searched(
                  Searched.Kind.EQUALS,
                  "equals",
                  location,
                  result,
                  finding,
                  result.counterexample().map(found -> new Replay(found, null, List.of())));
            });
  }

  /** A record's implicit method only calls one that is linked at run time, and is lawful. */
  private static boolean isImplicit(MethodDef method, LinkedClass type) {
    Body body = type.isSubtypeOf("java/lang/Record") ? method.body() : null;
    return body != null
        && body.instructions().stream()
            .anyMatch(
                step ->
                    step.operand instanceof MethodRef call
                        && call.target() != null
                        && call.name().equals(method.name()));
  }
}
