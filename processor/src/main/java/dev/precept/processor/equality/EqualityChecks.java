package dev.precept.processor.equality;

import com.sun.source.util.TreePath;
import dev.precept.processor.diagnostic.Code;
import dev.precept.processor.diagnostic.Finding;
import dev.precept.processor.interpreter.code.LinkedClass;
import dev.precept.processor.scan.ClassScan;
import dev.precept.processor.search.plugin.CompiledProgram;
import dev.precept.processor.search.plugin.Searches;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import javax.lang.model.element.TypeElement;

/** What other packages see of this one. Only the plugin may load this class, which needs javac. */
public final class EqualityChecks {
  private EqualityChecks() {}

  /**
   * The searches of types that claim nothing.
   *
   * @param isClaimed tells the types that are left to {@link #checkClaim}
   */
  public static Searches searches(Predicate<TypeElement> isClaimed) {
    return new Searches(
        program -> List.of(new EqualityLawCheck(program, isClaimed)),
        List.of(),
        List.of(Code.EQUALITY_LAW, Code.EQUALITY_NO_HASH_CODE));
  }

  /** Holds a type that claims equality by value to the contract. */
  public static Optional<Finding> checkClaim(
      TreePath declaration, LinkedClass type, ClassScan scan, CompiledProgram program) {
    // A missing equals has a finding of its own, and a record's implicit methods are lawful.
    return EqualityMethods.of(type)
        .filter(
            methods ->
                !methods.equalsMethod().owner().isJdk()
                    && scan.wouldShow(declaration, Code.EQUALITY_LAW))
        .filter(
            methods ->
                !type.isSubtypeOf("java/lang/Record")
                    || methods.equalsMethod().source() != null
                    || methods.hashMethod().source() != null)
        .flatMap(
            methods ->
                new EqualityMessages(methods, declaration, true)
                    .of(new EqualitySearches(program.searcher()).onClaimed(methods)));
  }
}
