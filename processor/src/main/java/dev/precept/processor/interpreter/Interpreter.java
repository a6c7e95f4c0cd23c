package dev.precept.processor.interpreter;

import dev.precept.processor.interpreter.code.CodeRepository;
import dev.precept.processor.interpreter.code.Descriptors;
import dev.precept.processor.interpreter.code.FieldDef;
import dev.precept.processor.interpreter.code.LinkedClass;
import dev.precept.processor.interpreter.code.MethodDef;
import dev.precept.processor.interpreter.code.MethodRef;
import java.util.function.Supplier;

/**
 * Runs the code of a {@link CodeRepository} within a budget. Each interpreter has static fields of
 * its own, so one search cannot affect the next.
 */
public final class Interpreter {
  private static final String HASH_CODE = "()I";

  final Environment environment;
  final Natives natives;
  final Calls calls = new Calls(this);
  final Heap heap = new Heap(this);
  final Statics statics = new Statics(this);
  final Arithmetic watchedArithmetic;
  final Arithmetic silentArithmetic = new Arithmetic(this, unused -> {});

  private final CodeRepository repository;
  private final Budget budget;
  private final Trace trace = new Trace();

  public Interpreter(
      CodeRepository repository, Natives natives, Environment environment, long steps) {
    this.repository = repository;
    this.natives = natives;
    this.environment = environment;
    this.budget = new Budget(steps);
    this.watchedArithmetic = new Arithmetic(this, trace::note);
  }

  public CodeRepository repository() {
    return repository;
  }

  public Environment environment() {
    return environment;
  }

  public Budget budget() {
    return budget;
  }

  public Trace trace() {
    return trace;
  }

  public Heap heap() {
    return heap;
  }

  /**
   * Runs code under test, which must be followed exactly.
   *
   * @throws AbortException if it gives no result
   */
  public <T> T check(Supplier<T> work) {
    trace.startRun();
    return inPhase(Trace.Phase.CHECKING, work);
  }

  /**
   * Runs code that builds an input, with steps of its own. There a call that cannot be followed
   * gives an {@link Unknown}, since most of what a constructor does is beside the point.
   */
  public <T> T construct(Supplier<T> work) {
    return inPhase(
        trace.phase() == Trace.Phase.INITIALIZING ? trace.phase() : Trace.Phase.CONSTRUCTING, work);
  }

  <T> T inPhase(Trace.Phase phase, Supplier<T> work) {
    Trace.Phase outer = trace.phase();
    long left = budget.startRun(phase);
    trace.setPhase(phase);
    try {
      budget.spend(1);
      return work.get();
    } finally {
      trace.setPhase(outer);
      budget.resumeRun(left);
    }
  }

  /** Calls exactly that method. The receiver, if any, is the first argument. */
  public Object call(MethodDef method, Object... arguments) {
    return calls.exactly(method, arguments);
  }

  /** Calls a method as the program would. The receiver, if any, is the first argument. */
  public Object call(MethodRef method, Object... arguments) {
    return calls.siteOf(method).call(this, arguments);
  }

  /** Calls a public method by the class of the receiver, which is the first argument. */
  public Object callVirtual(String name, String descriptor, Object... arguments) {
    return calls.virtual(name, descriptor).call(this, arguments);
  }

  /** Builds an object with a constructor, which the arguments must fit. */
  public Object create(String className, String descriptor, Object... arguments) {
    if (natives.isNativeClass(className)) {
      return natives.constructor(className, descriptor).call(this, arguments);
    }
    Object[] all = new Object[arguments.length + 1];
    all[0] = heap.allocate(require(className));
    System.arraycopy(arguments, 0, all, 1, arguments.length);
    call(new MethodRef(MethodRef.Dispatch.SPECIAL, className, "<init>", descriptor), all);
    return all[0];
  }

  /** What {@code Objects.equals} gives. */
  public boolean areEqual(Object a, Object b) {
    return Values.force(a) == Values.force(b)
        || (a != Values.NULL && toInt(callVirtual("equals", "(Ljava/lang/Object;)Z", a, b)) != 0);
  }

  /** What {@code Objects.hashCode} gives. */
  public int hashOf(Object value) {
    return value == Values.NULL ? 0 : toInt(callVirtual("hashCode", HASH_CODE, value));
  }

  /** What {@code String.valueOf} gives for a value of the type with that descriptor. */
  public String textOf(Object value, String descriptor) {
    Object known = Values.known(value);
    if (known instanceof String text) {
      return text;
    } else if (known == Values.NULL) {
      return "null";
    } else if (Descriptors.isPrimitive(descriptor)) {
      return Values.box(known, descriptor.charAt(0)).toString();
    }
    return textOf(callVirtual("toString", "()Ljava/lang/String;", known), Descriptors.STRING);
  }

  public Object staticField(FieldDef field) {
    return statics.get(field);
  }

  /** The class with that internal name. The run ends if it is missing. */
  public LinkedClass require(String className) {
    LinkedClass type = repository.find(className);
    if (type == null) {
      throw new UnsupportedCodeException(
          "the class " + className.replace('/', '.') + ", whose class file is not available");
    }
    return type;
  }

  /** An exception of that class with no message, for the caller to throw. */
  public InterpretedException exception(String className) {
    return new InterpretedException(heap.allocate(require(className)));
  }

  /** An int or boolean result. The run ends if it is unknown. */
  public static int toInt(Object result) {
    return (Integer) Values.known(result);
  }
}
