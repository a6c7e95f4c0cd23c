package dev.precept.processor.search.input;

import dev.precept.processor.interpreter.Values;
import dev.precept.processor.search.domain.Domain;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One thing that the search may choose: a number, a list's length, which constructor to call. */
public final class Input {
  /** Where the program gets the value, which says how freely it may be chosen. */
  public enum Origin {
    /** An argument that the program's own code may refuse. */
    ARGUMENT,
    /** The result of an abstract method. */
    ABSTRACT_METHOD,
    /** As {@link #ABSTRACT_METHOD}, where the name says that it is a count or a position. */
    COUNT,
    /** The result of a method of the JDK's that is not run, such as a file's name. */
    OPAQUE_METHOD,
    /** A value that the program computes in some way that could not be followed. */
    GUESS
  }

  private final AccessPath path;
  private final Domain domain;
  private final Origin origin;
  private final Object usual;
  private boolean testedForNull;
  private @Nullable Set<Object> constantsOfGroups;
  private List<List<Object>> groups = List.of();

  Input(AccessPath path, Domain domain, Origin origin) {
    this.path = path;
    this.domain = domain;
    this.origin = origin;
    boolean varies = path.variation > 0 && !(domain instanceof Domain.Lengths);
    this.usual =
        varies ? domain.simplest().get(path.variation % domain.simplest().size()) : domain.usual();
  }

  public AccessPath path() {
    return path;
  }

  public Domain domain() {
    return domain;
  }

  public Origin origin() {
    return origin;
  }

  /** The value that the input has unless the search chooses another. */
  public Object usual() {
    return usual;
  }

  public boolean isTestedForNull() {
    return testedForNull;
  }

  void markTestedForNull() {
    testedForNull = true;
    constantsOfGroups = null;
  }

  /** Whether it decides which code builds an object, and so which other inputs there are. */
  public boolean isStructural() {
    return domain instanceof Alternatives || domain == Mutators.TOGGLE;
  }

  /** Groups of ordinary values that are worth comparing with each other, simplest first. */
  @SuppressWarnings("ReferenceEquality") // The set of constants is replaced whenever it changes.
  public List<List<Object>> groups(Set<Object> constants) {
    if (constants != constantsOfGroups || isStructural()) {
      constantsOfGroups = constants;
      groups = new ArrayList<>(List.of(domain.simplest()));
      for (List<Object> group : domain.groups(constants)) {
        List<Object> allowed = allowed(group);
        if (!allowed.isEmpty()) {
          groups.add(allowed);
        }
      }
      if (testedForNull) {
        groups.add(List.of(Values.NULL));
      }
    }
    return groups;
  }

  public List<Object> values(Set<Object> constants) {
    Set<Object> values = new LinkedHashSet<>();
    for (List<Object> group : groups(constants)) {
      values.addAll(group);
    }
    return List.copyOf(values);
  }

  public List<Object> large() {
    return allowed(domain.large());
  }

  public List<Object> extremes() {
    return allowed(domain.extremes());
  }

  /** No code vouches for a negative or huge count, size or time. */
  private List<Object> allowed(List<Object> values) {
    if (origin == Origin.ARGUMENT || origin == Origin.ABSTRACT_METHOD) {
      return values;
    }
    List<Object> allowed = new ArrayList<>();
    for (Object value : values) {
      double largest = value instanceof Long && origin != Origin.GUESS ? 0x1p62 : 1e4;
      if (!(value instanceof Number number)
          || (Double.compare(number.doubleValue(), 0) >= 0 && number.doubleValue() <= largest)) {
        allowed.add(value);
      }
    }
    return allowed;
  }

  @Override
  public String toString() {
    return path.toString();
  }
}
