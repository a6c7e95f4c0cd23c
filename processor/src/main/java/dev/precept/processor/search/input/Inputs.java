package dev.precept.processor.search.input;

import dev.precept.processor.interpreter.code.CodeRepository;
import dev.precept.processor.interpreter.code.FieldDef;
import dev.precept.processor.interpreter.code.GenericType;
import dev.precept.processor.search.domain.Domain;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/** The inputs that one search has met, and what it has learnt of them. */
public final class Inputs {
  private record Source(Input input, GenericType declared) {}

  /** The fields of finished objects that any code has read. Their setters are worth calling. */
  final Set<FieldDef> fieldsUsed = new HashSet<>();

  private final List<Input> all = new ArrayList<>();
  private final Set<Input> drawn = new LinkedHashSet<>();
  private final IdentityHashMap<Object, List<Source>> sources = new IdentityHashMap<>();
  private final Map<Input, Choices> contexts = new LinkedHashMap<>();
  private int version;

  Inputs() {}

  public List<Input> all() {
    return List.copyOf(all);
  }

  /** Grows whenever there is something new to try. */
  public int version() {
    return version;
  }

  /** Every input that has been drawn on since the last {@link #forgetDrawn}, in order. */
  public List<Input> drawn() {
    return List.copyOf(drawn);
  }

  public void forgetDrawn() {
    drawn.clear();
  }

  /**
   * The inputs that answered a call or stood for an unknown field, each with an operand that did.
   */
  public Map<Input, Choices> askedFor() {
    return contexts;
  }

  void learnt() {
    version++;
  }

  /**
   * @param kind tells apart inputs that share a place but not a type
   */
  Input draw(AccessPath path, String kind, Supplier<Domain> domain, Input.Origin origin) {
    Input input = path.inputs.get(kind);
    if (input == null) {
      input = new Input(path, domain.get(), origin);
      path.inputs.put(kind, input);
      all.add(input);
      learnt();
    }
    drawn.add(input);
    return input;
  }

  void noteAsked(Construction answer) {
    for (Input input : answer.path.inputs.values()) {
      contexts.putIfAbsent(input, answer.choices);
    }
  }

  Object gave(Input input, Construction node, Object value) {
    return gave(input, node.type, value);
  }

  /** Notes the input that a reference came from, since only the value is seen at a test. */
  Object gave(Input input, GenericType declared, Object value) {
    List<Source> known = sources.get(value);
    if (known == null) {
      known = new ArrayList<>(1);
      sources.put(value, known);
    }
    for (Source source : known) {
      if (source.input == input) {
        return value;
      }
    }
    known.add(new Source(input, declared));
    return value;
  }

  void testedForNull(Object value) {
    for (Source source : sources.getOrDefault(value, List.of())) {
      if (!source.input.isTestedForNull()) {
        source.input.markTestedForNull();
        learnt();
      }
    }
  }

  void testedForType(Object value, String descriptor, CodeRepository repository) {
    for (Source source : sources.getOrDefault(value, List.of())) {
      if (source.input.domain() instanceof Alternatives alternatives
          && repository.isAssignable(descriptor, source.declared.descriptor())
          && !repository.isAssignable(source.declared.descriptor(), descriptor)
          && alternatives.addTestedType(GenericType.of(descriptor))) {
        learnt();
      }
    }
  }
}
