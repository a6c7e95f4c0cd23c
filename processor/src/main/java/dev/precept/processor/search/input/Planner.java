package dev.precept.processor.search.input;

import dev.precept.processor.interpreter.code.AccessFlags;
import dev.precept.processor.interpreter.code.Body;
import dev.precept.processor.interpreter.code.ClassDef;
import dev.precept.processor.interpreter.code.CodeRepository;
import dev.precept.processor.interpreter.code.Descriptors;
import dev.precept.processor.interpreter.code.FieldDef;
import dev.precept.processor.interpreter.code.FieldRef;
import dev.precept.processor.interpreter.code.Instruction;
import dev.precept.processor.interpreter.code.LinkedClass;
import dev.precept.processor.interpreter.code.MethodDef;
import dev.precept.processor.interpreter.code.MethodRef;
import dev.precept.processor.interpreter.code.Op;
import dev.precept.processor.search.domain.Scalars;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Finds the ways to get objects of a class. It serves a whole compilation, and caches. */
public final class Planner {
  private static final int MOST_MAKERS = 4;
  private static final int MOST_CONSTANTS = 6;
  private static final int MOST_SUBCLASSES = 8;
  private static final int CONSTANTS_OF_AN_ENUMERATION = 3;

  private final CodeRepository repository;
  private final Scalars scalars = new Scalars();
  private final Map<LinkedClass, List<ConstructionPlan>> exact = new HashMap<>();
  private final Map<List<String>, List<LinkedClass>> packages = new HashMap<>();
  private final FieldWriters writers = new FieldWriters();

  public Planner(CodeRepository repository) {
    this.repository = repository;
  }

  Scalars scalars() {
    return scalars;
  }

  FieldWriters writers() {
    return writers;
  }

  /**
   * The most general way first.
   *
   * @param home a package in which to look for subclasses, besides the type's own
   * @param withSubclasses whether to look for them even if the class is concrete
   */
  List<ConstructionPlan> plansFor(LinkedClass type, String home, boolean withSubclasses) {
    ClassDef definition = type.definition();
    if (definition.isEnum()) {
      return definition.fields().stream()
          .filter(field -> (field.access() & AccessFlags.ENUM) != 0)
          .<ConstructionPlan>map(ConstructionPlan.Constant::new)
          .toList();
    } else if (definition.isJdk()) {
      MethodDef factory = JdkTypes.factoryOf(definition);
      if (factory != null) {
        return List.of(new ConstructionPlan.Call(factory));
      }
      return JdkTypes.isBuildable(definition)
          ? exactly(type)
          : List.of(new ConstructionPlan.StandIn(type, null));
    }
    List<ConstructionPlan> plans =
        new ArrayList<>(definition.isAbstract() ? List.of() : exactly(type));
    if (definition.isAbstract() || (withSubclasses && !Modifier.isFinal(definition.access()))) {
      plans.addAll(subclassPlans(type, home));
    }
    if (definition.isAbstract()) {
      plans.addAll(constants(type, type));
    }
    return plans.isEmpty() ? List.of(standIn(type)) : plans;
  }

  /** One way for each concrete subclass, or each of its constants if it has no other objects. */
  List<ConstructionPlan> subclassPlans(LinkedClass type, String home) {
    List<ConstructionPlan> plans = new ArrayList<>();
    for (LinkedClass subclass : subclasses(type, home)) {
      List<ConstructionPlan> ways =
          subclass.definition().isEnum() ? plansFor(subclass, home, false) : exactly(subclass);
      boolean onlyConstants = !ways.isEmpty() && ways.get(0) instanceof ConstructionPlan.Constant;
      plans.addAll(ways.subList(0, Math.min(ways.size(), onlyConstants ? 3 : 1)));
    }
    // A constant cannot vary, and a wrapper needs another object, so they make a poor start.
    plans.sort(
        Comparator.comparing(
            plan ->
                !(plan instanceof ConstructionPlan.Call call)
                    || Descriptors.parameters(call.maker().descriptor())
                        .contains(type.definition().descriptor())));
    return plans;
  }

  ConstructionPlan standIn(LinkedClass type) {
    List<MethodDef> constructors = ranked(constructors(type, false), type);
    return new ConstructionPlan.StandIn(type, constructors.isEmpty() ? null : constructors.get(0));
  }

  /** The simplest first, as a message will show it. */
  private List<LinkedClass> subclasses(LinkedClass type, String home) {
    Set<LinkedClass> found = new LinkedHashSet<>();
    for (String name : type.definition().permitted()) {
      addWithMembers(name, found);
    }
    found.addAll(classesIn(type.definition().packageName()));
    found.addAll(classesIn(home));
    found.removeIf(
        other ->
            other == type
                || (other.definition().isAbstract() && !other.definition().isEnum())
                || !other.isSubtypeOf(type.name()));
    return found.stream()
        .sorted(Comparator.comparingInt(other -> other.instanceFields().size()))
        .limit(MOST_SUBCLASSES)
        .toList();
  }

  private List<LinkedClass> classesIn(String packageName) {
    // A package's listing can grow, when the first class read from a folder gives that folder away.
    List<String> names = repository.classesIn(packageName);
    List<LinkedClass> known = packages.get(names);
    if (known == null) {
      Set<LinkedClass> found = new LinkedHashSet<>();
      for (String name : names) {
        addWithMembers(name, found);
      }
      known = List.copyOf(found);
      packages.put(names, known);
    }
    return known;
  }

  private void addWithMembers(String name, Set<LinkedClass> found) {
    LinkedClass type = repository.find(name);
    if (type != null && found.add(type)) {
      for (String member : new TreeSet<>(type.definition().nesting().members())) {
        addWithMembers(member, found);
      }
    }
  }

  /** The ways to get an object of just that concrete class. */
  List<ConstructionPlan> exactly(LinkedClass type) {
    List<ConstructionPlan> known = exact.get(type);
    if (known == null) {
      known = findExactly(type);
      exact.put(type, known);
    }
    return known;
  }

  private List<ConstructionPlan> findExactly(LinkedClass type) {
    List<ConstructionPlan> constants =
        type.definition().isJdk() ? List.of() : constants(type, type);
    List<MethodDef> makers = constructors(type, false);
    if (makers.isEmpty() || Modifier.isPrivate(type.definition().access())) {
      List<LinkedClass> nest = nestOf(type);
      List<ConstructionPlan> only = onlyObjects(type, nest);
      if (!only.isEmpty()) {
        return only;
      }
      makers = makers.isEmpty() ? factories(type, nest) : makers;
    }
    boolean isEnumeration =
        constants.size() >= CONSTANTS_OF_AN_ENUMERATION && constructors(type, false).isEmpty();
    List<ConstructionPlan> plans = new ArrayList<>();
    for (MethodDef maker : ranked(makers.isEmpty() ? constructors(type, true) : makers, type)) {
      plans.add(new ConstructionPlan.Call(maker));
    }
    plans.addAll(isEnumeration ? 0 : plans.size(), constants);
    return plans;
  }

  private static List<MethodDef> constructors(LinkedClass type, boolean alsoPrivate) {
    List<MethodDef> found = new ArrayList<>();
    for (MethodDef method : type.definition().methods()) {
      boolean callable =
          type.definition().isJdk()
              ? Modifier.isPublic(method.access())
              : alsoPrivate || !method.isPrivate();
      if (method.isConstructor() && !method.isSynthetic() && callable) {
        found.add(method);
      }
    }
    return found;
  }

  /** More scalars give more to vary. A copy constructor needs an object to start from. */
  private List<MethodDef> ranked(List<MethodDef> makers, LinkedClass type) {
    Map<MethodDef, Integer> scores = new HashMap<>();
    for (MethodDef maker : makers) {
      int score = Modifier.isPublic(maker.access()) ? 100 : 0;
      for (String parameter : Descriptors.parameters(maker.descriptor())) {
        if (scalars.domainOf(parameter).isPresent()) {
          score += 3;
        } else if (type.isSubtypeOf(Descriptors.className(parameter))
            && !parameter.equals(Descriptors.OBJECT)) {
          score -= 1000;
        } else {
          score += JdkTypes.readsTheOutside(parameter) ? -500 : 2;
        }
      }
      scores.put(maker, score);
    }
    return makers.stream()
        .sorted(
            Comparator.comparing((MethodDef maker) -> -scores.getOrDefault(maker, 0))
                .thenComparing(maker -> maker.name() + maker.descriptor()))
        .limit(MOST_MAKERS)
        .toList();
  }

  private List<ConstructionPlan> constants(LinkedClass holder, LinkedClass type) {
    List<ConstructionPlan> constants = new ArrayList<>();
    for (FieldDef field : holder.definition().fields()) {
      if (constants.size() < MOST_CONSTANTS
          && field.isStatic()
          && Modifier.isFinal(field.access())
          && !Modifier.isPrivate(field.access())
          && field.descriptor().equals(type.definition().descriptor())) {
        constants.add(new ConstructionPlan.Constant(field));
      }
    }
    return constants;
  }

  private List<LinkedClass> nestOf(LinkedClass type) {
    LinkedClass top = type;
    for (String outer = top.definition().nesting().outer();
        outer != null;
        outer = top.definition().nesting().outer()) {
      LinkedClass around = repository.find(outer);
      if (around == null || around.name().length() >= top.name().length()) {
        break;
      }
      top = around;
    }
    Set<LinkedClass> nest = new LinkedHashSet<>(List.of());
    addWithMembers(top.name(), nest);
    nest.add(type);
    return List.copyOf(nest);
  }

  /** Static methods that return the type, and else the {@code build} of a builder. */
  private static List<MethodDef> factories(LinkedClass type, List<LinkedClass> nest) {
    List<MethodDef> statics = new ArrayList<>();
    List<MethodDef> builders = new ArrayList<>();
    String self = type.definition().descriptor();
    for (LinkedClass owner : nest) {
      for (MethodDef method : owner.definition().methods()) {
        if (!method.isPrivate()
            && !method.isSynthetic()
            && method.descriptor().endsWith(")" + self)) {
          if (method.isStatic() && !Descriptors.parameters(method.descriptor()).contains(self)) {
            statics.add(method);
          } else if (!method.isStatic() && owner != type && method.name().startsWith("build")) {
            builders.add(method);
          }
        }
      }
    }
    return builders.isEmpty() ? statics : builders;
  }

  /** The constants that hold all of the class's objects. Empty if code can make others. */
  private static List<ConstructionPlan> onlyObjects(LinkedClass type, List<LinkedClass> nest) {
    List<ConstructionPlan> constants = new ArrayList<>();
    for (LinkedClass owner : nest) {
      for (MethodDef method : owner.definition().methods()) {
        if (method.name().equals("<clinit>")) {
          storedObjects(type, owner, method, constants);
        }
      }
    }
    for (int i = 0; i < nest.size() && !constants.isEmpty(); i++) {
      for (MethodDef method : nest.get(i).definition().methods()) {
        if (!method.name().equals("<clinit>") && creates(method, type)) {
          return List.of();
        }
      }
    }
    return constants;
  }

  private static void storedObjects(
      LinkedClass type,
      LinkedClass owner,
      MethodDef initializer,
      List<ConstructionPlan> constants) {
    Body body = initializer.body();
    boolean justMade = false;
    for (Instruction step : body == null ? List.<Instruction>of() : body.instructions()) {
      FieldDef field =
          justMade && step.op == Op.PUT_STATIC
              ? owner.field(((FieldRef) step.operand).name())
              : null;
      if (field != null) {
        constants.add(new ConstructionPlan.Constant(field));
      }
      justMade =
          step.operand instanceof MethodRef call
              && call.name().equals("<init>")
              && call.owner().equals(type.name());
    }
  }

  private static boolean creates(MethodDef method, LinkedClass type) {
    Body body = method.body();
    for (Instruction step : body == null ? List.<Instruction>of() : body.instructions()) {
      if (step.op == Op.NEW && step.operand.equals(type.name())) {
        return true;
      }
    }
    return false;
  }
}
