package dev.precept.processor.concept.laws;

import dev.precept.processor.interpreter.Event;
import dev.precept.processor.interpreter.Instance;
import dev.precept.processor.interpreter.InterpretedException;
import dev.precept.processor.interpreter.Interpreter;
import dev.precept.processor.interpreter.Values;
import dev.precept.processor.interpreter.code.MethodDef;
import dev.precept.processor.search.Counterexample;
import dev.precept.processor.search.Law;
import dev.precept.processor.search.Property;
import dev.precept.processor.search.Searcher;
import dev.precept.processor.search.input.OperandType;
import dev.precept.processor.search.input.SymbolicEnvironment;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** One axiom for one type, as a law about a single tuple of arguments. */
final class AxiomProperty implements Property, Law {
  /**
   * Arguments for which the axiom is false.
   *
   * @param environment the one that they were built in
   */
  record Failure(Counterexample example, MethodDef method, SymbolicEnvironment environment) {}

  private static final int FALSE = 0;
  private static final int NOT_FALSE = 1;

  private final MethodDef axiom;
  private final ArgumentTuple tuple;
  private final IdentityHashMap<Object, SymbolicEnvironment> failures = new IdentityHashMap<>();
  private final IdentityHashMap<Object, Snapshot> staticResults = new IdentityHashMap<>();
  private final Set<Snapshot> shared = new LinkedHashSet<>();
  private boolean returned;
  private boolean threw;
  private boolean toleratesThrowing;
  private boolean changesValues;

  AxiomProperty(MethodDef axiom, ArgumentTuple tuple) {
    this.axiom = axiom;
    this.tuple = tuple;
  }

  Optional<Failure> refute(Searcher searcher) {
    Optional<Counterexample> example = searcher.search(this).counterexample();
    if (threw && !returned) {
      // The search starts from values that give a result, and an assumption may need several to
      // move.
      toleratesThrowing = true;
      example = searcher.search(this).counterexample();
    }
    // An axiom speaks of values. Once an operation changes one, the two sides do not see the same.
    return example
        .filter(found -> !changesValues)
        .map(
            found ->
                new Failure(
                    found,
                    axiom,
                    Objects.requireNonNull(failures.get(found.constructions().get(0).value()))));
  }

  /** An object that a static operation gives twice is a constant, which no operation may change. */
  void sawStaticResult(Object value) {
    if (value instanceof Instance) {
      Snapshot first = staticResults.get(value);
      if (first == null) {
        staticResults.put(value, new Snapshot(value));
      } else {
        shared.add(first);
      }
    }
  }

  @Override
  public OperandType operandType() {
    return tuple.operandType();
  }

  @Override
  public List<Law> laws() {
    return List.of(this);
  }

  @Override
  public boolean relatesMethods() {
    return true;
  }

  @Override
  public boolean isOnTuples() {
    return true;
  }

  @Override
  public int arity() {
    return 1;
  }

  @Override
  public boolean isBrokenBy(int first, int second, int third, boolean twins) {
    return first == FALSE;
  }

  @Override
  public String violation() {
    return "!axiom.call()";
  }

  @Override
  public Evaluator prepare(SymbolicEnvironment environment) {
    return (values, same) -> changesValues ? NOT_FALSE : evaluate(values, environment);
  }

  private int evaluate(Object values, SymbolicEnvironment environment) {
    Interpreter interpreter = environment.interpreter();
    Object[] arguments = tuple.argumentsIn(values, interpreter);
    if (Arrays.asList(arguments).contains(Values.NULL)) {
      return NO_RESULT;
    }
    List<Snapshot> before = Arrays.stream(arguments).map(Snapshot::new).toList();
    boolean holds;
    try {
      holds = Interpreter.toInt(interpreter.call(axiom, arguments)) != 0;
    } catch (InterpretedException thrown) {
      threw = true;
      if (toleratesThrowing) {
        return NOT_FALSE;
      }
      throw thrown;
    }
    returned = true;
    changesValues |=
        Stream.concat(before.stream(), shared.stream())
            .anyMatch(value -> value.hasChanged(environment));
    // An identity hash code differs from run to run.
    if (holds || changesValues || interpreter.trace().events().contains(Event.IDENTITY_HASH)) {
      return NOT_FALSE;
    }
    failures.put(values, environment);
    return FALSE;
  }
}
