package dev.precept.processor.search.input;

import dev.precept.processor.interpreter.Values;
import dev.precept.processor.interpreter.code.FieldDef;
import dev.precept.processor.interpreter.code.GenericType;
import dev.precept.processor.interpreter.code.MethodDef;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How one value was made: enough to print it, or to make it again on a real JVM. */
public final class Construction {
  /** What was done. */
  public enum Kind {
    /** Nothing has looked at the value, so any will do. */
    UNUSED,
    /** The value is a scalar, a class or null. */
    LITERAL,
    /** The member is a static field that holds it. */
    CONSTANT,
    /** The member is a constructor or factory. A builder comes first among the arguments. */
    CALL,
    /** An array, collection, map, entry or optional. The arguments are its contents. */
    CONTAINER,
    /** An object with no code, apart from any constructor of an abstract class. */
    STAND_IN,
    /** A step: the member is a method that was called, or a field that was assigned. */
    MUTATION
  }

  final AccessPath path;
  final Choices choices;
  final @Nullable Construction parent;
  Input.Origin origin;
  GenericType type;
  Kind kind = Kind.UNUSED;
  int narrowings;
  @Nullable Object member;
  Object value = Values.NULL;

  private final List<Construction> arguments = new ArrayList<>();
  private final List<Construction> mutations = new ArrayList<>(0);
  private Map<String, Construction> answers = Map.of();

  Construction(AccessPath path, GenericType type, Choices choices, @Nullable Construction parent) {
    this.path = path;
    this.type = type;
    this.choices = choices;
    this.parent = parent;
    this.origin = parent == null ? Input.Origin.ARGUMENT : parent.origin;
  }

  public Kind kind() {
    return kind;
  }

  public GenericType type() {
    return type;
  }

  /** A {@link MethodDef} or {@link FieldDef}, as the kind says. */
  public @Nullable Object member() {
    return member;
  }

  /** As the interpreter holds it. */
  public Object value() {
    return value;
  }

  public List<Construction> arguments() {
    return arguments;
  }

  public List<Construction> mutations() {
    return mutations;
  }

  /** What was made up for methods that have no code, by the call as a message shows it. */
  public Map<String, Construction> answers() {
    return answers;
  }

  /** Whether any result was made up for this value or a part of it. */
  public boolean hasAnswers() {
    return !answers.isEmpty()
        || Stream.concat(arguments.stream(), mutations.stream()).anyMatch(Construction::hasAnswers);
  }

  Construction addArgument(AccessPath at, GenericType argumentType) {
    Construction argument = new Construction(at, argumentType, choices, this);
    arguments.add(argument);
    return argument;
  }

  void addAnswer(String call, Construction answer) {
    if (answers.isEmpty()) {
      answers = new LinkedHashMap<>();
    }
    answers.put(call, answer);
  }

  /** How many of the values around this one have the class. */
  int nestingOf(String descriptor) {
    int count = 0;
    for (Construction outer = parent; outer != null; outer = outer.parent) {
      count += outer.kind != Kind.MUTATION && outer.type.descriptor().equals(descriptor) ? 1 : 0;
    }
    return count;
  }

  /** The choices made within this value, by their paths from it. Equal texts mean alike values. */
  String likeness() {
    if (path.isSetting()) {
      return path.toString();
    }
    SortedMap<String, String> within = new TreeMap<>();
    int prefix = path.toString().length();
    for (Input input : choices.inputs()) {
      if (input.path() != path && input.path().isWithin(path)) {
        within.put(input.path().toString().substring(prefix), String.valueOf(choices.of(input)));
      }
    }
    return within.toString();
  }
}
