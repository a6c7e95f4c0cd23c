package dev.precept.processor.interpreter;

import dev.precept.processor.interpreter.code.Descriptors;
import dev.precept.processor.interpreter.code.FieldDef;
import dev.precept.processor.interpreter.code.LinkedClass;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;

/** Makes objects and arrays, and answers questions about their types and identity. */
public final class Heap {
  private final Interpreter interpreter;
  private final Map<String, ClassObject> classes = new HashMap<>();
  private final IdentityHashMap<Object, Integer> identityHashes = new IdentityHashMap<>();

  Heap(Interpreter interpreter) {
    this.interpreter = interpreter;
  }

  public Instance allocate(LinkedClass type) {
    interpreter.budget().spend(type.instanceFields().size() / 4);
    return new Instance(type);
  }

  /** An array of zeros or nulls. */
  public ArrayValue newArray(String descriptor, int length) {
    if (length < 0) {
      throw interpreter.exception("java/lang/NegativeArraySizeException");
    } else if (length > Values.LARGEST_SIZE) {
      throw new UnsupportedCodeException("a very large array");
    }
    interpreter.budget().spend(length / 4);
    Object[] elements = new Object[length];
    Arrays.fill(elements, Values.initial(descriptor.substring(1)));
    return new ArrayValue(descriptor, elements);
  }

  Object newArray(String descriptor, Object[] lengths, int dimension) {
    if (lengths[dimension] instanceof Unknown) {
      return lengths[dimension];
    }
    ArrayValue array = newArray(descriptor, (Integer) lengths[dimension]);
    for (int i = 0; dimension + 1 < lengths.length && i < array.elements().length; i++) {
      interpreter.budget().spend(1);
      array.elements()[i] = newArray(descriptor.substring(1), lengths, dimension + 1);
    }
    return array;
  }

  public ClassObject classObject(String descriptor) {
    return classes.computeIfAbsent(descriptor, ClassObject::new);
  }

  /** The descriptor of the class of a value that is neither null, lazy nor unknown. */
  public static String typeOf(Object value) {
    if (value instanceof Instance instance) {
      return instance.type().definition().descriptor();
    } else if (value instanceof ArrayValue array) {
      return array.descriptor();
    }
    return value instanceof ClassObject ? "Ljava/lang/Class;" : value.getClass().descriptorString();
  }

  /** Takes a value as {@link #typeOf} does. */
  public boolean isInstance(Object value, String descriptor) {
    return isInstance(value, descriptor, Descriptors.className(descriptor));
  }

  boolean isInstance(Object value, String descriptor, String className) {
    if (value instanceof Instance instance) {
      if (instance.type().isSubtypeOf(className)) {
        return true;
      } else if (!instance.type().isComplete()) {
        throw new UnsupportedCodeException("a missing supertype of " + instance.type());
      }
      return false;
    }
    return (value instanceof ArrayValue || value instanceof ClassObject)
        ? interpreter.repository().isAssignable(typeOf(value), descriptor)
        : interpreter.natives.isInstance(value, className);
  }

  /** Has 31 bits, as HotSpot's has, and differs for each object. */
  public int identityHash(Object value) {
    interpreter.trace().note(Event.IDENTITY_HASH);
    int next = ((identityHashes.size() + 1) * 0x61c88647) & Integer.MAX_VALUE;
    return identityHashes.computeIfAbsent(value, unused -> next);
  }

  /** Reads a field as the program does, so that the {@link Environment} sees it. */
  public Object read(Instance owner, FieldDef field) {
    if (!owner.has(field)) {
      throw new UnsupportedCodeException("the field " + field + " of a " + owner.type());
    }
    Object value = owner.get(field);
    interpreter.environment.read(owner, field);
    return value instanceof Unknown unknown && owner.origin() != null
        ? interpreter.environment.unknownField(owner, field, unknown)
        : value;
  }

  /** Notes that {@code ==} told two references apart. */
  public void noteDistinct(Object a, Object b) {
    boolean canonical =
        a instanceof ClassObject
            || a instanceof Enum<?>
            || (a instanceof Instance instance && instance.type().isSubtypeOf("java/lang/Enum"));
    if (!canonical) {
      interpreter.trace().note(Event.IDENTITY);
      if (a instanceof Instance instance) {
        interpreter.environment.toldApart(instance);
      } else if (a.equals(b)) {
        interpreter.trace().note(Event.EQUAL_BUT_DISTINCT);
      }
    }
  }
}
