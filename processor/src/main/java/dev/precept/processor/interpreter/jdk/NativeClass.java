package dev.precept.processor.interpreter.jdk;

import dev.precept.processor.interpreter.ArrayValue;
import dev.precept.processor.interpreter.ClassObject;
import dev.precept.processor.interpreter.Instance;
import dev.precept.processor.interpreter.NativeMethod;
import java.math.MathContext;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The class of a value that is not an {@link Instance}: its supertypes, and what its methods do.
 */
final class NativeClass {
  private final Class<?> type;
  // Internal names, with each class before its own supertypes.
  private final Set<String> supertypes = new LinkedHashSet<>();
  private final Map<String, NativeMethod> methods = new ConcurrentHashMap<>();

  NativeClass(Class<?> type) {
    this.type = type;
    addSupertypes(type);
  }

  static String nameOf(Class<?> type) {
    return type.getName().replace('.', '/');
  }

  boolean isSubtypeOf(String className) {
    return supertypes.contains(className);
  }

  NativeMethod method(String name, String descriptor) {
    String key = name + descriptor;
    NativeMethod known = methods.get(key);
    if (known == null) {
      NativeMethod found = find(name, descriptor);
      known =
          found != null
              ? found
              : new Refusal(type == ClassObject.class ? "java/lang/Class" : nameOf(type), name);
      methods.put(key, known);
    }
    return known;
  }

  private @Nullable NativeMethod find(String name, String descriptor) {
    if (name.equals("getClass")) {
      return QuickCall.GET_CLASS;
    } else if (type == ArrayValue.class) {
      return ObjectIntrinsics.byIdentity(name);
    } else if (type == ClassObject.class) {
      return ClassIntrinsics.method(name);
    } else if (type == SharedSecrets.class) {
      return SharedSecrets.method(name);
    } else if (type == Memory.class) {
      return Memory.method(name, descriptor);
    } else if (type == VarHandles.class) {
      return VarHandles.method(name);
    }
    NativeMethod found = QuickCall.on(type, name, descriptor);
    if (found == null) {
      found = Callbacks.on(type, name, descriptor);
    }
    return found != null ? found : listedOrInherited(name, descriptor);
  }

  private NativeMethod listedOrInherited(String name, String descriptor) {
    for (String owner : supertypes) {
      NativeMethod listed = JdkCall.of(owner, name, descriptor);
      if (listed != null) {
        return listed;
      }
    }
    NativeMethod ofObject = hasIdentity(name) ? ObjectIntrinsics.byIdentity(name) : null;
    return ofObject != null ? ofObject : new OwnCode(nameOf(type), name, descriptor);
  }

  /** Whether the method of that name depends on an object's identity. */
  private boolean hasIdentity(String name) {
    return switch (name) {
      // A MathContext hashes its rounding mode, which is an enum constant.
      case "hashCode" -> type != MathContext.class;
      case "equals" -> true;
      default -> false;
    };
  }

  private void addSupertypes(Class<?> from) {
    if (supertypes.add(nameOf(from))) {
      if (from.getSuperclass() != null) {
        addSupertypes(from.getSuperclass());
      }
      for (Class<?> implemented : from.getInterfaces()) {
        addSupertypes(implemented);
      }
    }
  }
}
