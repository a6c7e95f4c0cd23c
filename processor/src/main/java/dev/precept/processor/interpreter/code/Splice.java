package dev.precept.processor.interpreter.code;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Copies a body with more instructions in it. */
public final class Splice {
  private Splice() {}

  /**
   * Copies a body with more instructions in it.
   *
   * @param insertions by the index of the instruction that each goes before; they must not jump,
   *     and must leave the stack as they found it
   * @param extraStack the most values that an insertion pushes
   */
  public static Body into(Body body, Map<Integer, BodyBuilder> insertions, int extraStack) {
    List<Label> places =
        Stream.generate(Label::new).limit(body.instructions().size() + 1L).toList();
    List<Instruction> code = new ArrayList<>();
    int locals = body.locals();
    for (int at = 0; at < body.instructions().size(); at++) {
      places.get(at).index = code.size();
      BodyBuilder inserted = insertions.get(at);
      if (inserted != null) {
        code.addAll(inserted.instructions);
        locals = Math.max(locals, inserted.locals);
      }
      Instruction step = body.instructions().get(at);
      List<Label> targets = step.targets.stream().map(target -> places.get(target.index)).toList();
      Instruction copy = new Instruction(step.op, step.number, step.operand, targets);
      copy.pops = step.pops;
      copy.pushes = step.pushes;
      copy.depth = step.depth;
      code.add(copy);
    }
    places.get(body.instructions().size()).index = code.size();
    List<Body.Handler> handlers = new ArrayList<>();
    for (Body.Handler handler : body.handlers()) {
      handlers.add(
          new Body.Handler(
              places.get(handler.start().index),
              places.get(handler.end().index),
              places.get(handler.target().index),
              handler.type()));
    }
    return new Body(code, handlers, locals, body.stackSize() + extraStack);
  }
}
