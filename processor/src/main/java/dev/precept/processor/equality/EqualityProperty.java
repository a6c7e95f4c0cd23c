package dev.precept.processor.equality;

import dev.precept.processor.interpreter.Event;
import dev.precept.processor.interpreter.Instance;
import dev.precept.processor.interpreter.InterpretedException;
import dev.precept.processor.interpreter.Interpreter;
import dev.precept.processor.interpreter.UnsupportedCodeException;
import dev.precept.processor.interpreter.Values;
import dev.precept.processor.interpreter.code.Body;
import dev.precept.processor.interpreter.code.Descriptors;
import dev.precept.processor.interpreter.code.FieldDef;
import dev.precept.processor.interpreter.code.GenericType;
import dev.precept.processor.interpreter.code.Instruction;
import dev.precept.processor.interpreter.code.LinkedClass;
import dev.precept.processor.interpreter.code.Op;
import dev.precept.processor.search.Counterexample;
import dev.precept.processor.search.Property;
import dev.precept.processor.search.input.Construction;
import dev.precept.processor.search.input.OperandType;
import dev.precept.processor.search.input.SymbolicEnvironment;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Whether two objects are equal, and if so whether their hash codes agree.
 *
 * @param claimed whether an annotation promises equality by value
 * @param ignoredFields fields to leave at their usual values, so that the search goes for the rest
 * @param isOwnFault says whether a counterexample is this class's to answer for
 */
record EqualityProperty(
    EqualityMethods methods,
    boolean claimed,
    Set<FieldDef> ignoredFields,
    Predicate<Counterexample> isOwnFault,
    long steps)
    implements Property {
  /**
   * Besides its own objects, a class meets its superclasses, a string, and whatever it tests for.
   */
  @Override
  public OperandType operandType() {
    LinkedClass type = methods.type();
    Set<String> others = new LinkedHashSet<>();
    methods.concreteSuperclasses().stream()
        .limit(2)
        .forEach(above -> others.add(above.definition().descriptor()));
    others.add(Descriptors.STRING);
    boolean namesAClass = false;
    Body body = methods.equalsMethod().body();
    for (Instruction step : body == null ? List.<Instruction>of() : body.instructions()) {
      // A class literal in the place of getClass() fails the objects of a subclass.
      namesAClass |= step.operand instanceof GenericType;
      if (step.op == Op.INSTANCE_OF
          && !type.isSubtypeOf(Descriptors.className((String) step.operand))
          && others.size() < 5) {
        others.add((String) step.operand);
      }
    }
    return new OperandType(
        GenericType.ofClass(type.name()),
        type.definition().packageName(),
        new OperandType.Strangers(others.stream().map(GenericType::of).toList(), namesAClass));
  }

  @Override
  public List<EqualityLaw> laws() {
    List<EqualityLaw> laws = new ArrayList<>(List.of(EqualityLaw.values()));
    laws.removeIf(law -> law == EqualityLaw.BY_VALUE && !claimed);
    return laws;
  }

  @Override
  public Evaluator prepare(SymbolicEnvironment environment) {
    Interpreter interpreter = environment.interpreter();
    environment.ignore(ignoredFields);
    return (a, b) -> {
      try {
        if (a == Values.NULL
            || Interpreter.toInt(interpreter.callVirtual("equals", EqualityMethods.EQUALS, a, b))
                == 0) {
          return 0;
        }
      } catch (InterpretedException thrown) {
        return isAbout(a) && isRefusalOf(b, thrown) ? EqualityLaw.THROWS : NO_RESULT;
      }
      return EqualityLaw.EQUAL
          | (a != b && hashesDiffer(a, b, interpreter) ? EqualityLaw.OTHER_HASH : 0);
    };
  }

  private boolean isRefusalOf(Object other, InterpretedException thrown) {
    LinkedClass exception = thrown.throwable().type();
    boolean isStranger =
        !(other instanceof Instance instance && instance.type().isSubtypeOf(methods.type().name()));
    return isStranger
        && (exception.isSubtypeOf("java/lang/IllegalArgumentException")
            || exception.isSubtypeOf(
                other == Values.NULL
                    ? "java/lang/NullPointerException"
                    : "java/lang/ClassCastException"));
  }

  /** Under an annotation a missing hashCode has a finding of its own. */
  private boolean hashesDiffer(Object a, Object b, Interpreter interpreter) {
    if (methods.inheritsIdentityHash() && (claimed || methods.type().definition().isAbstract())) {
      return false;
    }
    try {
      return b != Values.NULL && interpreter.hashOf(a) != interpreter.hashOf(b);
    } catch (InterpretedException | UnsupportedCodeException noHash) {
      return false;
    }
  }

  @Override
  public boolean isAbout(Object first) {
    return first instanceof Instance instance
        && instance.type().isSubtypeOf(methods.type().name())
        && methods.equalsMethod().equals(instance.type().method("equals", EqualityMethods.EQUALS));
  }

  @Override
  public boolean accepts(Counterexample example) {
    // Twins hold different objects, so a field that is compared by identity tells them apart.
    if (example.law() == EqualityLaw.BY_VALUE
        && example.events().contains(Event.IDENTITY_OF_PART)) {
      return false;
    }
    // A subclass with an equals of its own answers for it.
    for (Construction made : example.constructions()) {
      if (made.value() instanceof Instance object
          && object.type().isSubtypeOf(methods.type().name())
          && !isAbout(object)) {
        return false;
      }
    }
    return isOwnFault.test(example);
  }

  @Override
  public boolean relatesMethods() {
    return true;
  }

  /** Letters whose case does not round-trip are too exotic to fail a build. */
  @Override
  public boolean triesExoticText() {
    return !claimed;
  }

  @Override
  public boolean needsTwins() {
    return claimed;
  }
}
