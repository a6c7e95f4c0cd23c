package dev.precept.processor.equality;

import com.sun.source.util.TreePath;
import dev.precept.processor.diagnostic.Code;
import dev.precept.processor.diagnostic.Finding;
import dev.precept.processor.diagnostic.Location;
import dev.precept.processor.interpreter.code.LinkedClass;
import dev.precept.processor.interpreter.code.MethodDef;
import dev.precept.processor.scan.ClassScan;
import dev.precept.processor.scan.TreeLocation;
import dev.precept.processor.search.Counterexample;
import dev.precept.processor.search.plugin.CompiledProgram;
import java.util.Optional;

/** Holds a type that claims equality by value to the contract. */
public final class EqualityClaim {
  private EqualityClaim() {}

  public static Optional<Finding> check(
      TreePath declaration, LinkedClass type, ClassScan scan, CompiledProgram program) {
    MethodDef equals = type.method("equals", EqualityProperty.EQUALS);
    MethodDef hashCode = type.method("hashCode", "()I");
    // A missing equals has a finding of its own, and a record's implicit methods are lawful.
    if (equals == null
        || hashCode == null
        || equals.owner().isJdk()
        || equals.isAbstract()
        || (type.isSubtypeOf("java/lang/Record")
            && equals.source() == null
            && hashCode.source() == null)
        || !scan.wouldShow(declaration, Code.EQUALITY_LAW)) {
      return Optional.empty();
    }
    return program
        .searcher()
        .search(new EqualityProperty(type))
        .counterexample()
        .map(
            found -> {
              MethodDef blamed = found.law() == EqualityLaw.HASH_AGREES ? hashCode : equals;
              TreePath place =
                  blamed.owner().equals(type.definition())
                          && blamed.source() instanceof TreePath own
                      ? own
                      : declaration;
              return finding(found, new TreeLocation(place));
            });
  }

  private static Finding finding(Counterexample example, Location location) {
    record Wording(String summary, String explanation, String fix) {}
    String byValue = "compare each field's value: Arrays.equals for an array";
    Wording wording =
        switch ((EqualityLaw) example.law()) {
          case REFLEXIVE ->
              new Wording("equals is not reflexive", "a does not equal itself", byValue);
          case BY_VALUE ->
              new Wording(
                  "equals does not compare by value",
                  "a and b are built from the same values, but a does not equal b",
                  byValue);
          case SYMMETRIC ->
              new Wording(
                  "equals is not symmetric",
                  "a equals b, but b does not equal a",
                  "treat both objects alike, and require the same class of both");
          case TRANSITIVE ->
              new Wording(
                  "equals is not transitive",
                  "a equals b and b equals c, but a does not equal c",
                  "compare exactly, or round each value to a bucket first");
          case HASH_AGREES ->
              new Wording(
                  "hashCode disagrees with equals",
                  "a equals b, but their hash codes differ",
                  "hash only what equals compares, in the form in which it compares it");
        };
    Finding.Draft draft =
        example
            .draft(Code.EQUALITY_LAW, location, wording.summary(), true)
            .because(wording.explanation());
    example.caveats().forEach(draft::because);
    return draft.fix(wording.fix());
  }
}
