package dev.precept.processor.interpreter;

import dev.precept.processor.interpreter.code.Body;
import dev.precept.processor.interpreter.code.Instruction;
import dev.precept.processor.interpreter.code.MethodDef;
import dev.precept.processor.interpreter.code.Op;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What runs have done: coverage and constants for all of them, and the events of the last. */
public final class Trace {
  /** Why code is running. Constants from earlier phases are the likelier to matter. */
  public enum Phase {
    CHECKING,
    CONSTRUCTING,
    INITIALIZING
  }

  /** What is known of one method outside the JDK. */
  static final class MethodTrace {
    private final BitSet outcomes = new BitSet();
    private final int branches;
    private final Set<Phase> phases = EnumSet.noneOf(Phase.class);
    private int lastRun;

    private MethodTrace(Body body) {
      int count = 0;
      for (Instruction step : body.instructions()) {
        count +=
            step.depth < 0 || step.op == Op.GOTO || step.targets.isEmpty()
                ? 0
                : Math.max(2, step.targets.size());
      }
      branches = count;
    }
  }

  private final IdentityHashMap<MethodDef, MethodTrace> methods = new IdentityHashMap<>();
  private final Map<Phase, Set<Object>> constants = new EnumMap<>(Phase.class);
  private final Set<Event> events = EnumSet.noneOf(Event.class);
  private final List<MethodDef> entered = new ArrayList<>();
  private Set<Object> allConstants = Set.of();
  private Phase phase = Phase.CHECKING;
  private int run;
  private int coverage;
  private boolean countsBranches = true;
  private int nansComputed;
  private boolean tookStringsApart;

  Trace() {}

  public Phase phase() {
    return phase;
  }

  /** How many outcomes of branches have been seen outside the JDK and static initializers. */
  public int coverage() {
    return coverage;
  }

  /** The numbers, characters and strings in the code that has run. It is new when they change. */
  public Set<Object> constants() {
    return allConstants;
  }

  /** Whether the code under test has a branch that no run has taken. */
  public boolean missedBranches() {
    for (MethodTrace method : methods.values()) {
      if (method.lastRun > 0 && method.outcomes.cardinality() < method.branches) {
        return true;
      }
    }
    return false;
  }

  /** Whether any code has looked inside a string, and not only compared it whole. */
  public boolean tookStringsApart() {
    return tookStringsApart;
  }

  public void countBranches(boolean counts) {
    countsBranches = counts;
  }

  /** How often a NaN has come from numbers that were none, outside static initializers. */
  public int nansComputed() {
    return nansComputed;
  }

  void noteResult(Object result, Object... operands) {
    if (isNan(result)
        && phase != Phase.INITIALIZING
        && Arrays.stream(operands).noneMatch(Trace::isNan)) {
      nansComputed++;
    }
  }

  private static boolean isNan(Object value) {
    return (value instanceof Double wide && wide.isNaN())
        || (value instanceof Float narrow && narrow.isNaN());
  }

  public Set<Event> events() {
    return events;
  }

  /** The methods outside the JDK that the last run entered, apart from building its inputs. */
  public List<MethodDef> entered() {
    return entered;
  }

  /** Has no effect while an object is being built. */
  public void note(Event event) {
    if (phase == Phase.CHECKING) {
      events.add(event);
    }
  }

  void startRun() {
    run++;
    events.clear();
    entered.clear();
  }

  void setPhase(Phase phase) {
    this.phase = phase;
  }

  MethodTrace enter(MethodDef method, Body body) {
    MethodTrace trace = methods.get(method);
    if (trace == null) {
      trace = new MethodTrace(body);
      methods.put(method, trace);
    }
    if (trace.phases.add(phase)) {
      addConstants(method, body);
      tookStringsApart |= phase != Phase.INITIALIZING && Constants.takesStringsApart(body);
    }
    if (phase == Phase.CHECKING && trace.lastRun != run) {
      trace.lastRun = run;
      entered.add(method);
    }
    return trace;
  }

  /** Notes a jump, by the instruction that it leads to and the one that it left. */
  void branch(MethodTrace method, int outcome) {
    if (countsBranches && phase != Phase.INITIALIZING && !method.outcomes.get(outcome)) {
      method.outcomes.set(outcome);
      coverage++;
    }
  }

  private void addConstants(MethodDef method, Body body) {
    // The multipliers of a hash function say nothing about its inputs.
    if (method.name().equals("hashCode")) {
      return;
    }
    Set<Object> ofPhase = constants.computeIfAbsent(phase, unused -> new LinkedHashSet<>());
    if (ofPhase.addAll(Constants.in(body))) {
      Set<Object> all = new LinkedHashSet<>();
      constants.values().forEach(all::addAll);
      allConstants = all;
    }
  }
}
