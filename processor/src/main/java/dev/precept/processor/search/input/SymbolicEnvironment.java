package dev.precept.processor.search.input;

import dev.precept.processor.interpreter.AbortException;
import dev.precept.processor.interpreter.Environment;
import dev.precept.processor.interpreter.Event;
import dev.precept.processor.interpreter.Instance;
import dev.precept.processor.interpreter.Interpreter;
import dev.precept.processor.interpreter.Natives;
import dev.precept.processor.interpreter.Trace;
import dev.precept.processor.interpreter.Unknown;
import dev.precept.processor.interpreter.Values;
import dev.precept.processor.interpreter.code.CodeRepository;
import dev.precept.processor.interpreter.code.FieldDef;
import dev.precept.processor.interpreter.code.GenericType;
import dev.precept.processor.interpreter.code.MethodDef;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/** The world of one search: it makes the operands, and whatever the code reads that is unknown. */
public final class SymbolicEnvironment implements Environment {
  private final Interpreter interpreter;
  private final Inputs inputs = new Inputs();
  private final ValueGenerator generator;
  private final StandIns standIns;
  private final OperandType operands;
  private final AccessPath operandRoot = AccessPath.ofOperands();
  private final AccessPath settingRoot = AccessPath.ofSettings();
  private final Map<String, Construction> settings = new LinkedHashMap<>();
  private final Set<FieldDef> fieldsRead = new HashSet<>();
  private final Set<FieldDef> fieldsReadLately = new HashSet<>();
  private final List<Object> unchecked = new ArrayList<>();
  private Choices settingChoices = Choices.NONE;
  private Set<FieldDef> ignored = Set.of();
  private boolean watching = true;

  /**
   * @param prefersStandIns whether to pass over the known implementations of abstract types
   */
  public SymbolicEnvironment(
      CodeRepository repository,
      Natives natives,
      Planner planner,
      OperandType operands,
      boolean prefersStandIns,
      long steps) {
    this.interpreter = new Interpreter(repository, natives, this, steps);
    this.operands = operands;
    this.generator = new ValueGenerator(interpreter, planner, inputs, operands, prefersStandIns);
    this.standIns = new StandIns(interpreter, generator, inputs);
  }

  public Interpreter interpreter() {
    return interpreter;
  }

  public Inputs inputs() {
    return inputs;
  }

  /** Whether a stand-in took the place of a type that has known implementations. */
  public boolean passedOverCode() {
    return generator.passedOverCode();
  }

  /** Whether a value was ever made up for a field that could not be computed. */
  public boolean guessedFields() {
    return inputs.all().stream().anyMatch(input -> input.origin() == Input.Origin.GUESS);
  }

  /** The fields that the code under test has ever read. */
  public Set<FieldDef> fieldsRead() {
    return fieldsRead;
  }

  /** The fields that it has read since {@link #startTrial}. */
  public Set<FieldDef> fieldsReadInTrial() {
    return fieldsReadLately;
  }

  /** The unknown fields for which it was given a value since {@link #startTrial}. */
  public Set<AccessPath> guessesInTrial() {
    return standIns.guessesRead();
  }

  /** Leaves those fields at their usual values, whatever reads them. */
  public void ignore(Set<FieldDef> fields) {
    ignored = fields;
  }

  public void startTrial() {
    fieldsReadLately.clear();
    standIns.guessesRead().clear();
  }

  /**
   * Builds an operand.
   *
   * @throws AbortException if the program refuses to, or might
   */
  public Construction operand(Choices choices) {
    return build(new Construction(operandRoot, operands.type(), choices, null));
  }

  /** A value that all comparisons share, such as a captured variable or the comparator itself. */
  public Object setting(String name, GenericType type) {
    Construction known = settings.get(name);
    if (known == null) {
      known = build(new Construction(settingRoot.child(name), type, settingChoices, null));
      settings.put(name, known);
    }
    return known.value;
  }

  public Map<String, Construction> settings() {
    return settings;
  }

  /** Discards the settings, so that they are built again from these choices. */
  public void chooseSettings(Choices choices) {
    settingChoices = choices;
    settings.clear();
  }

  /** Runs code whose reads say nothing about the code under test, such as printing a list. */
  public <T> T unwatched(Supplier<T> work) {
    watching = false;
    try {
      return interpreter.construct(work);
    } finally {
      watching = true;
    }
  }

  private Construction build(Construction node) {
    unchecked.clear();
    interpreter.construct(() -> generator.make(node));
    for (int i = 0; i < unchecked.size(); i++) {
      refuseIfUnusual(unchecked.get(i), node.choices);
    }
    return node;
  }

  /** Code that was not followed may have been a check, so only plain values may reach it. */
  private static void refuseIfUnusual(Object value, Choices choices) {
    for (Input input : choices.inputs()) {
      Object chosen = choices.of(input);
      if ((chosen == Values.NULL || !input.isStructural())
          && Values.unbox(chosen).equals(value)
          && !input.domain().simplest().contains(chosen)) {
        throw new InfeasibleInputException();
      }
    }
  }

  @Override
  public Object standIn(Instance receiver, MethodDef method, Object[] arguments) {
    return standIns.call(receiver, method, arguments);
  }

  @Override
  public Object unknownField(Instance owner, FieldDef field, Unknown value) {
    return interpreter.trace().phase() == Trace.Phase.CHECKING
        ? standIns.unknownField(owner, field)
        : value;
  }

  @Override
  public void unfollowed(Object[] values) {
    if (interpreter.trace().phase() == Trace.Phase.CONSTRUCTING) {
      Collections.addAll(unchecked, values);
    }
  }

  @Override
  public void read(Instance owner, FieldDef field) {
    if (!watching) {
      return;
    }
    boolean isNews =
        interpreter.trace().phase() == Trace.Phase.CHECKING && fieldsReadLately.add(field);
    if (ignored.contains(field)) {
      return;
    }
    boolean isFirstRead = isNews && fieldsRead.add(field);
    boolean isFirstUse = owner.origin() != null && inputs.fieldsUsed.add(field);
    if (isFirstRead || isFirstUse) {
      inputs.learnt();
    }
  }

  @Override
  public void toldApart(Instance object) {
    if (!object.type().definition().isJdk()
        && !(object.origin() instanceof Construction made && made.path.isRoot())) {
      interpreter.trace().note(Event.IDENTITY_OF_PART);
    }
  }

  @Override
  public void testedForNull(Object value) {
    if (watching) {
      inputs.testedForNull(value);
    }
  }

  @Override
  public void lackedType(Object value, String descriptor) {
    // A stranger is there to fail the test.
    boolean isStranger =
        operands.company() instanceof OperandType.Strangers
            && value instanceof Instance object
            && object.origin() instanceof Construction made
            && made.path.isRoot();
    if (watching && !isStranger) {
      inputs.testedForType(value, descriptor, interpreter.repository());
    }
  }
}
