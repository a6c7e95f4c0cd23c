package dev.precept.processor.interpreter;

import dev.precept.processor.interpreter.code.Body;
import dev.precept.processor.interpreter.code.Descriptors;
import dev.precept.processor.interpreter.code.Instruction;
import dev.precept.processor.interpreter.code.MethodRef;
import dev.precept.processor.interpreter.code.Op;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Finds the constants of a body that may say something about its inputs. */
final class Constants {
  private static final Set<String> PARSING =
      Set.of(
          "charAt",
          "codePointAt",
          "toCharArray",
          "chars",
          "indexOf",
          "lastIndexOf",
          "contains",
          "startsWith",
          "endsWith",
          "substring",
          "split",
          "matches",
          "matcher",
          "replace",
          "replaceAll",
          "nextToken");

  private Constants() {}

  static boolean takesStringsApart(Body body) {
    for (Instruction instruction : body.instructions()) {
      if (instruction.operand instanceof MethodRef call
          && PARSING.contains(call.name())
          && (call.owner().contains("String")
              || call.owner().endsWith("CharSequence")
              || call.owner().endsWith("Pattern"))) {
        return true;
      }
    }
    return false;
  }

  static List<Object> in(Body body) {
    List<Instruction> code = body.instructions();
    List<Object> constants = new ArrayList<>();
    boolean readsCharacters = readsCharacters(code);
    for (int at = 0; at < code.size(); at++) {
      Instruction instruction = code.get(at);
      if (instruction.op == Op.SWITCH && !isLowered(code.get(at - 1))) {
        for (int key : (int[]) instruction.operand) {
          add(key, readsCharacters, constants);
        }
      } else if (instruction.op == Op.CONST && !isPartOfAFailure(code, at)) {
        add(instruction.operand, readsCharacters, constants);
      }
    }
    return constants;
  }

  /** A char is an int in a class file, so only the code around it tells them apart. */
  private static void add(Object constant, boolean readsCharacters, List<Object> constants) {
    if (readsCharacters && constant instanceof Integer unit && unit >= ' ' && unit <= '~') {
      constants.add((char) unit.intValue());
    }
    if (constant instanceof Number || constant instanceof String) {
      constants.add(constant);
    }
  }

  private static boolean readsCharacters(List<Instruction> code) {
    for (Instruction instruction : code) {
      if (instruction.operand instanceof MethodRef call
          && (call.owner().equals("java/lang/String")
              || call.owner().equals("java/lang/Character")
              || call.descriptor().endsWith(")C")
              || Descriptors.parameters(call.descriptor()).contains("C"))) {
        return true;
      }
    }
    return false;
  }

  /** A switch on a string or an enum goes by hash codes or ordinals. */
  private static boolean isLowered(Instruction selector) {
    return selector.operand instanceof MethodRef call
        ? call.name().equals("hashCode") || call.name().equals("ordinal")
        : selector.op == Op.ARRAY_LOAD;
  }

  /** Whether the constant is only part of an exception's message. */
  private static boolean isPartOfAFailure(List<Instruction> code, int index) {
    int at = index;
    while (code.get(at).targets.isEmpty()
        && !code.get(at).op.endsFlow()
        && (at == index || code.get(at).depth > 0)) {
      at++;
    }
    return code.get(at).op == Op.THROW;
  }
}
