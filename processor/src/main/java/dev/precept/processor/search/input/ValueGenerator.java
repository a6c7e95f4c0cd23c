package dev.precept.processor.search.input;

import dev.precept.processor.interpreter.Instance;
import dev.precept.processor.interpreter.InterpretedException;
import dev.precept.processor.interpreter.Interpreter;
import dev.precept.processor.interpreter.Lazy;
import dev.precept.processor.interpreter.Unknown;
import dev.precept.processor.interpreter.UnsupportedCodeException;
import dev.precept.processor.interpreter.Values;
import dev.precept.processor.interpreter.code.ClassDef;
import dev.precept.processor.interpreter.code.Descriptors;
import dev.precept.processor.interpreter.code.FieldDef;
import dev.precept.processor.interpreter.code.GenericType;
import dev.precept.processor.interpreter.code.LinkedClass;
import dev.precept.processor.interpreter.code.MethodDef;
import dev.precept.processor.search.domain.Domain;
import dev.precept.processor.search.domain.Scalars;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Makes the value that a set of choices stands for. */
final class ValueGenerator {
  static final int DEEPEST = 10;
  private static final int MOST_NARROWINGS = 4;

  private final Interpreter interpreter;
  private final Planner planner;
  private final Inputs inputs;
  private final OperandType operands;
  private final boolean prefersStandIns;
  private final Containers containers;
  private final Mutators mutators;
  private final Set<LinkedClass> openTypes = new LinkedHashSet<>();

  ValueGenerator(
      Interpreter interpreter,
      Planner planner,
      Inputs inputs,
      OperandType operands,
      boolean prefersStandIns) {
    this.interpreter = interpreter;
    this.planner = planner;
    this.inputs = inputs;
    this.operands = operands;
    this.prefersStandIns = prefersStandIns;
    this.containers = new Containers(this, interpreter);
    this.mutators = new Mutators(this, interpreter, planner.writers(), inputs.fieldsUsed);
  }

  boolean passedOverCode() {
    return openTypes.stream()
        .anyMatch(type -> !planner.subclassPlans(type, operands.home()).isEmpty());
  }

  /** The value for the node's type. It is {@link Lazy} if no code has used this input yet. */
  Object make(Construction node) {
    interpreter.budget().spend(4);
    String descriptor = node.type.descriptor();
    Optional<Domain> scalar = planner.scalars().domainOf(descriptor);
    if (scalar.isPresent()) {
      Input input = inputs.draw(node.path, descriptor, scalar::get, node.origin);
      return literal(node, input, Scalars.fresh(node.choices.of(input), descriptor));
    } else if (descriptor.equals("Ljava/lang/Class;")) {
      Input input =
          inputs.draw(
              node.path,
              descriptor,
              () ->
                  new Domain.Choices(
                      JdkTypes.classesWithin(node.type.argument(0), interpreter.repository())),
              node.origin);
      return literal(
          node,
          input,
          node.choices.of(input) instanceof String type
              ? interpreter.heap().classObject(type)
              : Values.NULL);
    }
    Input input = inputs.draw(node.path, descriptor, Alternatives::new, node.origin);
    if (node.path.depth == 0
        && operands.company() instanceof OperandType.Strangers
        && descriptor.equals(operands.type().descriptor())
        && !input.isTestedForNull()) {
      input.markTestedForNull();
    }
    if (node.choices.of(input) == Values.NULL
        || node.path.depth > DEEPEST
        || node.nestingOf(descriptor) > 1) {
      return literal(node, input, Values.NULL);
    } else if (node.path.depth == 0 || ((Alternatives) input.domain()).isNeeded()) {
      return build(node, input);
    }
    node.value = new Lazy(() -> later(() -> build(node, input)));
    return inputs.gave(input, node, node.value);
  }

  /** Builds in the middle of a run, where the program must not be able to catch a refusal. */
  Object later(Supplier<Object> work) {
    try {
      return interpreter.construct(work);
    } catch (InterpretedException refused) {
      throw new InfeasibleInputException();
    }
  }

  Object choose(Construction node, AccessPath path, String kind, Supplier<Domain> domain) {
    return node.choices.of(inputs.draw(path, kind, domain, node.origin));
  }

  void addArguments(
      MethodDef method,
      Map<String, GenericType> bindings,
      Construction node,
      List<Object> arguments) {
    List<GenericType> types = method.parameterTypes();
    int variation =
        node.kind == Construction.Kind.MUTATION && node.parent != null
            ? node.parent.path.variation
            : node.path.variation;
    for (int i = 0; i < types.size(); i++) {
      arguments.add(
          make(
              node.addArgument(
                  node.path.child("argument " + i, variation), types.get(i).substitute(bindings))));
    }
  }

  private Object literal(Construction node, Input input, Object value) {
    node.kind = Construction.Kind.LITERAL;
    node.value = value;
    return Descriptors.isPrimitive(node.type.descriptor()) || value == Values.NULL
        ? value
        : inputs.gave(input, node, value);
  }

  private Object build(Construction node, Input input) {
    Alternatives alternatives = (Alternatives) input.domain();
    GenericType declared = node.type;
    if (!alternatives.isNeeded()) {
      LinkedClass type =
          declared.isArray() ? null : interpreter.repository().find(declared.className());
      alternatives.setPlans(plansFor(node, type), type != null && type.definition().isEnum());
      inputs.learnt();
    }
    List<ConstructionPlan> plans = alternatives.plans();
    if (plans.isEmpty()) {
      return literal(node, input, Values.NULL);
    }
    int index = (Integer) node.choices.of(input);
    // The constants of an enum are not known when its input is made, so its variation comes here.
    if (plans.get(0) instanceof ConstructionPlan.Constant) {
      index = (index + node.path.variation) % plans.size();
    }
    Object value = follow(plans.get(index), node);
    node.value = value;
    return value == Values.NULL ? value : inputs.gave(input, declared, value);
  }

  private List<ConstructionPlan> plansFor(Construction node, @Nullable LinkedClass type) {
    if (Containers.implementationOf(node.type) != null) {
      return List.of(new ConstructionPlan.Fill());
    }
    List<GenericType> narrower = JdkTypes.narrower(node.type.className());
    if (!narrower.isEmpty()) {
      return narrower.stream().<ConstructionPlan>map(ConstructionPlan.Narrow::new).toList();
    } else if (type == null) {
      throw new UnsupportedCodeException(
          "the class "
              + Descriptors.display(node.type.descriptor())
              + ", whose class file is not available");
    }
    ClassDef definition = type.definition();
    boolean isOpen =
        definition.isAbstract() && !definition.isEnum() && definition.permitted().isEmpty();
    boolean isOperand = node.path.depth == 0;
    if (isOpen
        && prefersStandIns
        && !definition.isJdk()
        && (definition.isInterface() || !isOperand)) {
      openTypes.add(type);
      return List.of(planner.standIn(type));
    }
    List<ConstructionPlan> plans =
        new ArrayList<>(
            planner.plansFor(
                type,
                operands.home(),
                isOperand
                    && !(operands.company() instanceof OperandType.Strangers strangers
                        && !strangers.withSubclasses())));
    if (isOperand && node.type.descriptor().equals(operands.type().descriptor())) {
      addCompany(plans);
    }
    return plans;
  }

  private void addCompany(List<ConstructionPlan> plans) {
    if (operands.company() instanceof OperandType.Strangers strangers) {
      strangers.types().stream()
          .filter(this::hasCode)
          .forEach(type -> plans.add(new ConstructionPlan.Narrow(type)));
    }
    LinkedClass family =
        operands.company() instanceof OperandType.Siblings siblings
            ? interpreter.repository().find(siblings.supertype())
            : null;
    if (family != null && !family.definition().isJdk()) {
      for (ConstructionPlan sibling : planner.subclassPlans(family, operands.home())) {
        if (plans.stream().noneMatch(known -> memberOf(known) == memberOf(sibling))) {
          plans.add(sibling);
        }
      }
    }
  }

  private boolean hasCode(GenericType type) {
    if (type.isArray()
        || planner.scalars().domainOf(type.descriptor()).isPresent()
        || Containers.implementationOf(type) != null) {
      return true;
    }
    LinkedClass found = interpreter.repository().find(type.className());
    return found != null
        && !found.definition().isAbstract()
        && (!found.definition().isJdk() || JdkTypes.isBuildable(found.definition()));
  }

  private static Object memberOf(ConstructionPlan plan) {
    return plan instanceof ConstructionPlan.Call call
        ? call.maker()
        : plan instanceof ConstructionPlan.Constant constant ? constant.field() : plan;
  }

  private Object follow(ConstructionPlan plan, Construction node) {
    if (plan instanceof ConstructionPlan.Narrow narrow) {
      if (++node.narrowings > MOST_NARROWINGS) {
        throw new InfeasibleInputException();
      }
      node.type = narrow.type();
      return Values.force(make(node));
    } else if (plan instanceof ConstructionPlan.Constant constant) {
      node.kind = Construction.Kind.CONSTANT;
      node.member = constant.field();
      return Values.known(interpreter.staticField(constant.field()));
    } else if (plan instanceof ConstructionPlan.Call call) {
      node.kind = Construction.Kind.CALL;
      node.member = call.maker();
      return call(call.maker(), node);
    } else if (plan instanceof ConstructionPlan.StandIn standIn) {
      node.kind = Construction.Kind.STAND_IN;
      node.member = standIn.constructor();
      return standIn(standIn, node);
    }
    return containers.fill(node);
  }

  private Object call(MethodDef maker, Construction node) {
    LinkedClass owner = interpreter.require(maker.owner().name());
    if (maker.isConstructor()) {
      return construct(owner, maker, node);
    }
    List<Object> arguments = new ArrayList<>();
    if (!maker.isStatic()) {
      arguments.add(
          make(node.addArgument(node.path.child("builder"), GenericType.ofClass(owner.name()))));
    }
    addArguments(maker, Map.of(), node, arguments);
    Object made = Values.known(interpreter.call(maker, arguments.toArray()));
    // An object that has an origin came out of a cache, and is shared.
    return made instanceof Instance instance && instance.origin() == null
        ? finish(instance, node)
        : made;
  }

  private Instance construct(LinkedClass type, MethodDef constructor, Construction node) {
    Instance instance = interpreter.heap().allocate(type);
    if (!node.type.className().equals(type.name())) {
      node.type = GenericType.ofClass(type.name());
    }
    List<Object> arguments = new ArrayList<>(List.of(instance));
    addArguments(constructor, type.bindings(node.type, type.definition()), node, arguments);
    // An abstract class's constructor may call its abstract methods.
    if (type.definition().isAbstract()) {
      instance.setOrigin(node);
    }
    interpreter.call(constructor, arguments.toArray());
    return finish(instance, node);
  }

  private Instance standIn(ConstructionPlan.StandIn plan, Construction node) {
    if (plan.constructor() != null) {
      return construct(plan.type(), plan.constructor(), node);
    }
    Instance instance = interpreter.heap().allocate(plan.type());
    if (plan.type().definition().isJdk() && !plan.type().definition().isInterface()) {
      instance.makeOpaque();
    }
    for (FieldDef field : plan.type().instanceFields()) {
      instance.set(field, new Unknown("the field " + field));
    }
    return finish(instance, node);
  }

  private Instance finish(Instance instance, Construction node) {
    if (!instance.isOpaque()) {
      mutators.apply(instance, node);
    }
    instance.setOrigin(node);
    if (node.kind == Construction.Kind.STAND_IN) {
      for (Map.Entry<String, AccessPath.Member> member :
          List.copyOf(node.path.members.entrySet())) {
        answer(node, member.getKey(), member.getValue());
      }
    }
    return instance;
  }

  /** The made-up result of a call, which is the same each time for one object. */
  Object answer(Construction owner, String call, AccessPath.Member member) {
    Construction known = owner.answers().get(call);
    if (known != null
        && known.type.descriptor().charAt(0) == member.type().descriptor().charAt(0)) {
      return known.value;
    }
    // A shared function, such as a table of ranks, starts with different results for different
    // keys.
    AccessPath path =
        owner.path.child(
            call,
            owner.path.isSetting() && call.endsWith(")")
                ? owner.path.childCount()
                : owner.path.variation);
    Construction answer = new Construction(path, member.type(), owner.choices, owner);
    answer.origin = owner.origin.compareTo(member.origin()) > 0 ? owner.origin : member.origin();
    Object value = make(answer);
    owner.addAnswer(call, answer);
    return value;
  }
}
