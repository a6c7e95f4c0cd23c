package dev.precept.processor.search.input;

import dev.precept.processor.interpreter.code.Body;
import dev.precept.processor.interpreter.code.Descriptors;
import dev.precept.processor.interpreter.code.FieldDef;
import dev.precept.processor.interpreter.code.FieldRef;
import dev.precept.processor.interpreter.code.Instruction;
import dev.precept.processor.interpreter.code.LinkedClass;
import dev.precept.processor.interpreter.code.MethodDef;
import dev.precept.processor.interpreter.code.MethodRef;
import dev.precept.processor.interpreter.code.Op;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds the methods through which a program can change an object's field. */
final class FieldWriters {
  // In a larger class, only the methods that are named like setters are read.
  private static final int MOST_METHODS_READ = 60;
  private static final int MOST_WRITERS = 2;
  private static final int DEEPEST_CALL = 2;
  private static final List<String> VERBS =
      List.of("set", "add", "put", "with", "update", "init", "parse");

  private final Map<MethodDef, Set<String>> written = new HashMap<>();
  private final Map<MethodDef, Set<String>> stored = new HashMap<>();
  private final Map<LinkedClass, Map<FieldDef, List<MethodDef>>> writers = new HashMap<>();

  /** The most direct first. */
  List<MethodDef> of(FieldDef field, LinkedClass type) {
    Map<FieldDef, List<MethodDef>> ofType =
        writers.computeIfAbsent(type, unused -> new HashMap<>());
    List<MethodDef> known = ofType.get(field);
    if (known == null) {
      known =
          Modifier.isFinal(field.access()) && !mayHaveContents(field)
              ? List.of()
              : find(field, type);
      ofType.put(field, known);
    }
    return known;
  }

  /**
   * Whether a constructor stores its argument in the field unchecked, so that setters add nothing.
   */
  boolean takesAnyValue(MethodDef constructor, FieldDef field, LinkedClass type) {
    return stored
        .computeIfAbsent(constructor, unused -> storedUnchecked(constructor, type, 0))
        .contains(field.name());
  }

  private static Set<String> storedUnchecked(MethodDef constructor, LinkedClass type, int depth) {
    Body body = constructor.isConstructor() ? constructor.body() : null;
    Set<String> fields = new HashSet<>();
    boolean onlyLoads = true;
    Op previous = Op.GOTO;
    for (Instruction step : body == null ? List.<Instruction>of() : body.instructions()) {
      if (step.op == Op.PUT_FIELD && previous == Op.LOAD) {
        fields.add(((FieldRef) step.operand).name());
      } else if (step.operand instanceof MethodRef call
          && call.name().equals("<init>")
          && onlyLoads
          && depth < 4) {
        for (LinkedClass owner = type; owner != null; owner = owner.superclass()) {
          MethodDef next =
              owner.name().equals(call.owner())
                  ? owner.definition().method("<init>", call.descriptor())
                  : null;
          fields.addAll(
              next == null || owner.superclass() == null
                  ? Set.of()
                  : storedUnchecked(next, type, depth + 1));
        }
      } else if (!step.targets.isEmpty()
          || (step.operand instanceof MethodRef && previous == Op.LOAD)) {
        return Set.of();
      }
      onlyLoads &= step.op == Op.LOAD;
      previous = step.op;
    }
    return fields;
  }

  static boolean isNamedLikeASetter(MethodDef method) {
    for (String verb : VERBS) {
      if (method.name().startsWith(verb)) {
        return true;
      }
    }
    return false;
  }

  private static boolean mayHaveContents(FieldDef field) {
    return field.descriptor().startsWith("[") || field.descriptor().startsWith("Ljava/util/");
  }

  private List<MethodDef> find(FieldDef field, LinkedClass type) {
    List<MethodDef> found = new ArrayList<>();
    for (LinkedClass owner = type;
        owner != null && owner.isSubtypeOf(field.owner().name());
        owner = owner.superclass()) {
      boolean readsAll =
          owner.definition().methods().size() <= MOST_METHODS_READ
              && !Modifier.isFinal(field.access());
      for (MethodDef method : owner.definition().methods()) {
        if (isCallable(method)
            && (readsAll || isNamedLikeASetter(method))
            && type.method(method.name(), method.descriptor()) == method
            && fieldsWrittenBy(method, owner, 0).contains(field.name())) {
          found.add(method);
        }
      }
    }
    LinkedClass self = type;
    found.sort(
        Comparator.comparing((MethodDef method) -> !isNamedLikeASetter(method))
            .thenComparing(method -> method.descriptor().startsWith("()"))
            .thenComparingInt(method -> fieldsWrittenBy(method, self, 0).size())
            .thenComparingInt(method -> Descriptors.parameters(method.descriptor()).size())
            .thenComparing(method -> method.name() + method.descriptor()));
    return List.copyOf(found.subList(0, Math.min(MOST_WRITERS, found.size())));
  }

  private static boolean isCallable(MethodDef method) {
    return !method.isStatic()
        && !method.isPrivate()
        && !method.isSynthetic()
        && !method.isAbstract()
        && !method.name().startsWith("<")
        // Kotlin compiles an internal member to a public one with such a name.
        && !method.name().contains("$")
        && !method.name().equals("clone")
        && !method.name().equals("equals")
        && !method.name().equals("hashCode")
        && !method.owner().isJdk()
        && !method.descriptor().contains("Ljava/io/")
        && Descriptors.parameters(method.descriptor()).size() <= 4;
  }

  /** The fields that it assigns, or whose array or collection it adds to. */
  private Set<String> fieldsWrittenBy(MethodDef method, LinkedClass type, int depth) {
    Set<String> known = depth == 0 ? written.get(method) : null;
    if (known != null) {
      return known;
    }
    Set<String> fields = new HashSet<>();
    Body body = method.body();
    List<Instruction> code = body == null ? List.of() : body.instructions();
    for (int at = 0; at < code.size(); at++) {
      Instruction step = code.get(at);
      if (step.operand instanceof FieldRef field && type.isSubtypeOf(field.owner())) {
        if (step.op == Op.PUT_FIELD || (step.op == Op.GET_FIELD && isAddedTo(code, at))) {
          fields.add(field.name());
        }
      } else if (depth < DEEPEST_CALL
          && step.operand instanceof MethodRef call
          && !call.name().startsWith("<")
          && type.isSubtypeOf(call.owner())) {
        MethodDef callee = type.method(call.name(), call.descriptor());
        if (callee != null
            && !callee.owner().isJdk()
            && (isNamedLikeASetter(method) || callee.isPrivate())) {
          fields.addAll(fieldsWrittenBy(callee, type, depth + 1));
        }
      }
    }
    if (depth == 0) {
      written.put(method, fields);
    }
    return fields;
  }

  /** Looks at the instruction that takes the field's value off the stack. */
  private static boolean isAddedTo(List<Instruction> code, int read) {
    int height = code.get(read).depth;
    for (Instruction user : code.subList(read + 1, code.size())) {
      if (user.op != Op.DUP && user.depth - user.pops < height) {
        return user.depth - user.pops == height - 1
            && (user.op == Op.ARRAY_STORE
                || (user.operand instanceof MethodRef call
                    && (call.name().startsWith("add") || call.name().startsWith("put"))));
      }
    }
    return false;
  }
}
