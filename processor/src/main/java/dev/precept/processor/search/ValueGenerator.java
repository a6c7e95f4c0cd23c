package dev.precept.processor.search;

import dev.precept.processor.interpreter.CodeRepository;
import dev.precept.processor.interpreter.Event;
import dev.precept.processor.interpreter.Instance;
import dev.precept.processor.interpreter.Interpreter;
import dev.precept.processor.interpreter.UnsupportedCodeException;
import dev.precept.processor.interpreter.Values;
import dev.precept.processor.model.Hierarchy;
import dev.precept.processor.model.Methods;
import java.lang.reflect.Array;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Makes the value of a type that a set of choices stands for. */
final class ValueGenerator {
  private static final int DEEPEST = 4;
  private static final Domain PRESENT = new Domain.Choices(List.of(true));
  private static final Domain PRESENT_OR_EMPTY = new Domain.Choices(List.of(true, false));

  private static final Map<String, Function<List<@Nullable Object>, Object>> COLLECTIONS =
      Map.of(
          "java.lang.Iterable", ArrayList::new,
          "java.util.Collection", ArrayList::new,
          "java.util.List", ArrayList::new,
          "java.util.ArrayList", ArrayList::new,
          "java.util.Set", LinkedHashSet::new,
          "java.util.HashSet", LinkedHashSet::new,
          "java.util.SortedSet", TreeSet::new,
          "java.util.TreeSet", TreeSet::new);

  private final Interpreter interpreter;
  private final CodeRepository source;
  private final Inputs inputs;
  private final boolean constructs;
  private final Map<TypeElement, List<Object>> recipes = new HashMap<>();
  private final IdentityHashMap<TypeMirror, Optional<Domain>> scalars = new IdentityHashMap<>();
  private final Set<TypeElement> underConstruction = new HashSet<>();

  /**
   * @param constructs false to run no constructor, and guess at every field instead
   */
  ValueGenerator(Interpreter interpreter, Inputs inputs, boolean constructs) {
    this.interpreter = interpreter;
    this.source = interpreter.source();
    this.inputs = inputs;
    this.constructs = constructs;
  }

  Object make(TypeMirror type, AccessPath origin) {
    interpreter.spend(4);
    if (type instanceof ArrayType array) {
      return sequence(type, array.getComponentType(), origin, all -> toArray(all, array));
    }
    List<TypeElement> bounds = Hierarchy.upperBounds(type);
    TypeElement element = bounds.isEmpty() ? source.jdkType("java.lang.Object") : bounds.get(0);
    if (element.getKind() == ElementKind.ENUM) {
      return constant(element, origin);
    }
    if (source.isInView(element)) {
      return inView(type, element, origin);
    }
    Optional<Domain> scalar = scalars.computeIfAbsent(type, Scalars::domainOf);
    if (scalar.isEmpty()) {
      return container(type, element, origin).orElseGet(() -> opaque(type, element, origin));
    }
    Input input =
        inputs.at(origin, type.getKind().isPrimitive() ? type.getKind() : element, scalar::get);
    Object value = Scalars.fresh(inputs.choice(input, origin), type);
    return type.getKind().isPrimitive() ? value : inputs.gave(input, value);
  }

  private Object constant(TypeElement type, AccessPath origin) {
    Input input =
        inputs.at(origin, type, () -> new Domain.Choices(List.copyOf(Instance.constantsOf(type))));
    if (input.domain.simplest().isEmpty()) {
      return Values.NULL;
    }
    return inputs.choice(input, origin) instanceof VariableElement constant
        ? inputs.gave(input, interpreter.enumConstant(constant))
        : Values.NULL;
  }

  private Optional<Object> container(TypeMirror type, TypeElement element, AccessPath origin) {
    String name = element.getQualifiedName().toString();
    Function<List<@Nullable Object>, Object> collection = COLLECTIONS.get(name);
    if (collection != null) {
      return Optional.of(sequence(type, argument(type, 0), origin, collection));
    }
    if (name.equals("java.util.Map.Entry")) {
      return Optional.of(
          new AbstractMap.SimpleEntry<>(
              Values.toJdk(make(argument(type, 0), origin.member("key"))),
              Values.toJdk(make(argument(type, 1), origin.member("value")))));
    }
    if (!name.equals("java.util.Optional")) {
      return Optional.empty();
    }
    boolean present =
        inputs.choice(inputs.at(origin, element, () -> PRESENT_OR_EMPTY), origin).equals(true);
    Object content = present ? make(argument(type, 0), origin.element(0)) : Values.NULL;
    return Optional.of(Optional.ofNullable(Values.toJdk(content)));
  }

  private Object sequence(
      TypeMirror type,
      TypeMirror component,
      AccessPath origin,
      Function<List<@Nullable Object>, Object> finish) {
    Input input = inputs.at(origin, type.getKind(), Domain.Lengths::new);
    if (!(inputs.choice(input, origin) instanceof Integer length)) {
      return Values.NULL;
    }
    boolean endless =
        origin.depth() > DEEPEST
            || Hierarchy.upperBounds(component).stream().anyMatch(underConstruction::contains);
    List<@Nullable Object> elements = new ArrayList<>();
    for (int i = 0; i < (endless ? 0 : length); i++) {
      elements.add(Values.toJdk(make(component, origin.element(i))));
    }
    try {
      return inputs.gave(input, finish.apply(elements));
    } catch (NullPointerException inSortedSet) {
      throw new UnsupportedCodeException("null in a sorted set");
    }
  }

  private static Object toArray(List<@Nullable Object> elements, ArrayType type) {
    Object array = Values.newArray(type.getComponentType(), elements.size());
    for (int i = 0; i < elements.size(); i++) {
      Array.set(array, i, elements.get(i));
    }
    return array;
  }

  private TypeMirror argument(TypeMirror type, int index) {
    return type instanceof DeclaredType declared && index < declared.getTypeArguments().size()
        ? declared.getTypeArguments().get(index)
        : source.jdkType("java.lang.Object").asType();
  }

  private Object opaque(TypeMirror type, TypeElement element, AccessPath origin) {
    Input input = inputs.at(origin, element, () -> PRESENT);
    if (inputs.choice(input, origin) == Values.NULL || origin.depth() > 2 * DEEPEST) {
      return Values.NULL;
    }
    return inputs.gave(input, standIn(type, element, origin));
  }

  private Instance standIn(TypeMirror type, TypeElement element, AccessPath origin) {
    Instance instance = new Instance(interpreter, type, element);
    instance.setOrigin(origin, false);
    return instance;
  }

  private Object inView(TypeMirror type, TypeElement element, AccessPath origin) {
    List<Object> ways =
        recipes.computeIfAbsent(element, key -> ConstructionPlan.waysToGet(key, source));
    if (ways.isEmpty() || !constructs) {
      return opaque(type, element, origin);
    }
    if (origin.depth() > DEEPEST || !underConstruction.add(element)) {
      return Values.NULL;
    }
    try {
      Input input = inputs.at(origin, element, () -> new Domain.Choices(ways));
      Object way = inputs.choice(input, origin);
      if (way instanceof VariableElement constant) {
        return interpreter.enumConstant(constant) instanceof Instance shared
            ? inputs.gave(input, shared)
            : opaque(type, element, origin);
      }
      return way instanceof ConstructionPlan recipe
          ? inputs.gave(input, follow(recipe, type, element, origin))
          : Values.NULL;
    } finally {
      underConstruction.remove(element);
    }
  }

  private Object follow(
      ConstructionPlan recipe, TypeMirror type, TypeElement element, AccessPath place) {
    AccessPath origin = place.restricted(recipe.range(), Input.Freedom.FREE);
    int firstDrawn = inputs.drawn().size();
    boolean skippedBefore = interpreter.events().remove(Event.SKIPPED_CHECK);
    Object made;
    try {
      made = interpreter.construction().tolerantly(() -> create(recipe, type, origin));
    } catch (UnsupportedCodeException constructor) {
      return standIn(type, element, origin);
    }
    boolean skipped = interpreter.events().contains(Event.SKIPPED_CHECK);
    if (skipped) {
      inputs
          .drawn()
          .subList(firstDrawn, inputs.drawn().size())
          .forEach(input -> input.restrict(Input.Range.SMALL, Input.Freedom.UNCHECKED));
    } else if (skippedBefore) {
      interpreter.note(Event.SKIPPED_CHECK);
    }
    if (made instanceof Instance instance && instance.origin() == null) {
      instance.setOrigin(origin, !skipped && recipe.range() == Input.Range.ANY);
    }
    return made;
  }

  private Object create(ConstructionPlan recipe, TypeMirror type, AccessPath origin) {
    ExecutableElement maker = recipe.maker();
    TypeElement owner = Methods.owner(maker);
    TypeMirror made = Hierarchy.upperBounds(type).contains(owner) ? type : owner.asType();
    Object[] arguments = arguments(maker, made, origin);
    if (maker.getKind() != ElementKind.CONSTRUCTOR) {
      boolean isStatic = maker.getModifiers().contains(Modifier.STATIC);
      Object builder = isStatic ? Values.NULL : make(made, origin.member("builder"));
      return finish(interpreter.call(maker, builder, arguments), recipe, origin);
    }
    return finish(interpreter.construction().create(maker, made, arguments), recipe, origin);
  }

  private Object finish(Object made, ConstructionPlan recipe, AccessPath origin) {
    if (!(made instanceof Instance instance) || instance.origin() != null) {
      return made;
    }
    for (ExecutableElement setter : recipe.setters()) {
      String property = Names.property(setter.getSimpleName().toString());
      // A setter may allow what the constructor refuses, so the two do not share an input.
      boolean taken =
          recipe.maker().getParameters().stream()
              .anyMatch(parameter -> parameter.getSimpleName().contentEquals(property));
      String name = taken ? setter.getSimpleName().toString() : property;
      TypeMirror type = parameterTypes(setter, instance.type()).get(0);
      try {
        interpreter.call(setter, instance, make(type, origin.member(name)));
      } catch (UnsupportedCodeException leftUncalled) {
        interpreter.note(Event.SKIPPED_CHECK);
      }
    }
    for (Element field : instance.knownFields().keySet()) {
      Set<Modifier> modifiers = field.getModifiers();
      if (modifiers.contains(Modifier.FINAL)) {
        continue;
      }
      boolean unset = !instance.isAssigned(field);
      if (modifiers.contains(Modifier.PUBLIC) || (unset && !modifiers.contains(Modifier.PRIVATE))) {
        TypeMirror type = source.typeOf(field, instance.type());
        instance.set(field, make(type, origin.member(field.getSimpleName().toString())));
      } else if (unset && recipe.setters().isEmpty()) {
        // Some other method sets it, in a way that is not followed.
        instance.forget(field);
      }
    }
    return instance;
  }

  private Object[] arguments(ExecutableElement maker, TypeMirror owner, AccessPath origin) {
    List<? extends TypeMirror> types = parameterTypes(maker, owner);
    boolean isForSubclasses =
        maker.getKind() == ElementKind.CONSTRUCTOR
            && Methods.owner(maker).getModifiers().contains(Modifier.ABSTRACT);
    Object[] arguments = new Object[maker.getParameters().size()];
    for (int i = 0; i < arguments.length; i++) {
      String name = maker.getParameters().get(i).getSimpleName().toString();
      // Only subclasses out of view call this constructor, so a name is all there is to go by.
      boolean counts = isForSubclasses && Names.isCount(name);
      Input.Range range = counts ? Input.Range.SMALL : Input.Range.ANY;
      arguments[i] = make(types.get(i), origin.member(name).restricted(range, Input.Freedom.FREE));
    }
    return arguments;
  }

  private List<? extends TypeMirror> parameterTypes(ExecutableElement method, TypeMirror owner) {
    return ((ExecutableType) source.typeOf(method, owner)).getParameterTypes();
  }
}
