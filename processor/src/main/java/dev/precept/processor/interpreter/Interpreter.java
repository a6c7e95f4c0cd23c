package dev.precept.processor.interpreter;

import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.precept.processor.model.Describe;
import dev.precept.processor.model.Hierarchy;
import dev.precept.processor.model.Methods;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.ConcurrentModificationException;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/**
 * Runs translated code within a budget. It counts steps and not time, so that it gives the same
 * answer on every computer.
 */
public final class Interpreter {
  /** What one run may take, besides two steps for each tree of the code that has been run. */
  private static final int STEPS_PER_RUN = 10_000;

  // In trees, summed over the calls in progress. It keeps the compiler's own stack safe.
  private static final int DEEPEST = 600;

  final CodeRepository source;
  final Environment environment;
  final Statics statics = new Statics(this);
  final Construction construction = new Construction(this);
  private final ExternalCalls bodiless = new ExternalCalls(this);

  private final Set<Tree> known = new HashSet<>();
  private final Set<Object> constants = new LinkedHashSet<>();
  private final Map<Tree, TreePath> entered = new LinkedHashMap<>();
  private final BitSet branches = new BitSet();
  private final Set<Event> events = EnumSet.noneOf(Event.class);
  private long budget;
  private long steps;
  private long allowance = STEPS_PER_RUN;
  private long runStart;
  private int depth;
  private int coverage;

  public Interpreter(CodeRepository source, Environment environment, long budget) {
    this.source = source;
    this.environment = environment;
    this.budget = budget;
  }

  public CodeRepository source() {
    return source;
  }

  public Construction construction() {
    return construction;
  }

  public long steps() {
    return steps;
  }

  /** Replaces what is left of the budget. */
  public void allow(long more) {
    budget = steps + more;
  }

  /** The constants of all the code that has been run, in order of appearance. */
  public Set<Object> constants() {
    return constants;
  }

  /** How many outcomes of branches have been seen. */
  public int coverage() {
    return coverage;
  }

  /** What has happened since the last {@link #run} began. */
  public Set<Event> events() {
    return events;
  }

  /** The methods and lambdas that the last run entered. */
  public Collection<TreePath> entered() {
    return entered.values();
  }

  /**
   * Does one piece of work for the search.
   *
   * @throws AbortException if it gives no result
   */
  public <T> T run(Supplier<T> work) {
    events.clear();
    entered.clear();
    depth = 0;
    runStart = steps;
    spend(1);
    try {
      return work.get();
    } catch (ClassCastException | IllegalArgumentException | ConcurrentModificationException e) {
      // An object that is only a stand-in has reached code that needs the real thing.
      throw new UnsupportedCodeException("a value of an unexpected type");
    }
  }

  /** Evaluates an expression apart from its method, whose variables become surroundings. */
  public Object evaluate(TreePath expression) {
    return execute(source.routineOf(expression), Values.NULL);
  }

  /** Calls a method as the program would, by the receiver's class. */
  public Object call(ExecutableElement method, Object receiver, Object... arguments) {
    return callExactly(
        receiver instanceof Instance instance
            ? source.implementation(method, instance.element())
            : method,
        receiver,
        arguments);
  }

  /** As {@link #call}, for a receiver that may be null. */
  public Object callOn(Object receiver, ExecutableElement method, Object... arguments) {
    return call(method, Values.dereference(receiver), arguments);
  }

  public Object enumConstant(VariableElement constant) {
    return statics.valueOf(constant);
  }

  public void spend(long count) {
    if (count > budget - steps) {
      steps = Math.max(steps, budget);
      throw new BudgetExceededException();
    }
    steps += count;
    if (steps - runStart > allowance) {
      throw new UnsupportedCodeException("a loop or recursion that does not end soon");
    }
  }

  public void note(Event event) {
    events.add(event);
  }

  /** Calls that very method, as {@code super} does. */
  public Object callExactly(ExecutableElement method, Object receiver, Object... arguments) {
    CompiledMethod body = source.bodyOf(method);
    if (body == null && receiver instanceof Instance record && record.constructed) {
      Optional<VariableElement> component = source.componentReadBy(method);
      if (component.isPresent()) {
        return readField(record, component.get());
      }
    }
    return body == null || (receiver != Values.NULL && isJdkValue(receiver, method))
        ? bodiless.call(method, receiver, arguments)
        : execute(body, receiver, arguments);
  }

  /** When the JDK itself is compiled, a class in view may also be one whose values are real. */
  private static boolean isJdkValue(Object receiver, ExecutableElement method) {
    return !(receiver instanceof Instance) && Hierarchy.isJdk(Methods.owner(method));
  }

  /** A call that the JDK's code makes on an {@link Instance}. */
  Object send(Instance receiver, String owner, String name, @Nullable Object... arguments) {
    Object[] values = new Object[arguments.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = Values.fromJdk(arguments[i]);
    }
    return call(source.jdkMethod(owner, name), receiver, values);
  }

  Object execute(CompiledMethod routine, Object self, Object... arguments) {
    return execute(routine, newFrame(routine, self, arguments));
  }

  Frame newFrame(CompiledMethod routine, Object self, Object... arguments) {
    if (known.add(routine.path().getLeaf())) {
      constants.addAll(routine.constants());
      allowance += 2L * routine.size();
    }
    spend(2 + routine.slots() / 8);
    return new Frame(this, self, Arrays.copyOf(arguments, routine.slots()));
  }

  Object execute(CompiledMethod routine, Frame frame) {
    return enter(routine.path(), routine.depth(), routine.body(), frame);
  }

  Object enter(TreePath code, int nesting, Stmt body, Frame frame) {
    entered.putIfAbsent(code.getLeaf(), code);
    depth += nesting;
    try {
      if (depth > DEEPEST) {
        throw new UnsupportedCodeException("a loop or recursion that does not end soon");
      }
      Stmt.Jump jump = body.run(frame);
      return jump == null ? Values.NULL : jump.value();
    } finally {
      depth -= nesting;
    }
  }

  boolean branch(int id, boolean taken) {
    int outcome = 2 * id + (taken ? 1 : 0);
    if (!branches.get(outcome)) {
      branches.set(outcome);
      coverage++;
    }
    return taken;
  }

  public Object readField(Object owner, Element field) {
    if (!(Values.dereference(owner) instanceof Instance instance)) {
      throw new UnsupportedCodeException("a field of a JDK value");
    }
    Object value = instance.fields.get(field);
    if (value == null || value == Values.UNKNOWN) {
      String name = field.getSimpleName().toString();
      return environment.member(instance, field, name, source.typeOf(field, instance.type()));
    }
    environment.read(instance, field);
    return value;
  }

  /** What {@code Type.this} means in code that runs on {@code self}. */
  Object selfOf(Object self, TypeElement type) {
    Object candidate = self;
    while (candidate instanceof Instance instance) {
      if (instance.element().equals(type) || source.methods().isSubtype(instance.element(), type)) {
        return instance;
      }
      candidate = instance.outer;
    }
    return candidate != Values.NULL ? candidate : surroundingSelf(type);
  }

  /** The one object of the class that the surroundings hold, such as the comparator itself. */
  public Object surroundingSelf(TypeElement type) {
    return environment.surrounding(Describe.type(type) + ".this", type.asType());
  }

  /** Java's {@code ==} on references. */
  boolean areSame(Object a, Object b) {
    if (a == Values.NULL || b == Values.NULL) {
      environment.testedForNull(a == Values.NULL ? b : a);
      return a == b;
    }
    if (a instanceof ClassObject || a instanceof Enum<?>) {
      return a.equals(b);
    }
    if (a instanceof Instance x && x.constant != null) {
      return a == b;
    }
    note(Event.IDENTITY);
    if (a instanceof Instance x && b instanceof Instance y) {
      return a == b || (!(x.canHaveTwin() && y.canHaveTwin()) && environment.areAlike(x, y));
    }
    if (a != b && !(a instanceof Instance) && !(a instanceof Iterable<?>) && a.equals(b)) {
      note(Event.EQUAL_BUT_DISTINCT);
    }
    return a == b;
  }

  /** The value of a class literal, or of {@code getClass()}. */
  record ClassObject(TypeElement type) {}
}
