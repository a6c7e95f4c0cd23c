package dev.precept.processor.interpreter.code;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;

/**
 * Finds the stack's height at each instruction, and turns counts of words into counts of values.
 */
final class StackAnalysis {
  private final List<Instruction> instructions;
  // For each instruction, a bit for each value on the stack that is a long or double, top first.
  private final long[] wide;
  private final Deque<Integer> pending = new ArrayDeque<>();
  private int highest;
  private boolean consistent = true;

  private StackAnalysis(List<Instruction> instructions) {
    this.instructions = instructions;
    this.wide = new long[instructions.size()];
  }

  /** Returns the greatest height, or -1 if the code is malformed. */
  static int run(List<Instruction> instructions, List<Body.Handler> handlers) {
    StackAnalysis analysis = new StackAnalysis(instructions);
    analysis.reach(0, 0, 0);
    for (Body.Handler handler : handlers) {
      analysis.reach(handler.target().index, 1, 0);
    }
    while (analysis.consistent && !analysis.pending.isEmpty()) {
      analysis.follow(analysis.pending.pop());
    }
    return analysis.consistent ? analysis.highest : -1;
  }

  /** The height after the last instruction of an unfinished body, or 0 if nothing gets there. */
  static int finalDepth(List<Instruction> instructions, List<Body.Handler> handlers) {
    int[] depths = new int[instructions.size() + 1];
    Arrays.fill(depths, 1, depths.length, -1);
    for (Body.Handler handler : handlers) {
      if (handler.target().index >= 0) {
        depths[handler.target().index] = 1;
      }
    }
    for (int at = 0; at < instructions.size(); at++) {
      if (depths[at] < 0) {
        continue;
      }
      Instruction step = instructions.get(at);
      int after = depths[at] + (step.op == Op.DUP ? step.number : step.pushes - step.pops);
      for (Label target : step.targets) {
        if (target.index > at) {
          depths[target.index] = after;
        }
      }
      if (!step.op.endsFlow()) {
        depths[at + 1] = after;
      }
    }
    return Math.max(0, depths[instructions.size()]);
  }

  private void reach(int index, int depth, long bits) {
    if (index < 0 || depth < 0) {
      consistent = false;
      return;
    }
    Instruction instruction = instructions.get(index);
    highest = Math.max(highest, depth);
    if (instruction.depth < 0) {
      instruction.depth = depth;
      wide[index] = bits;
      pending.push(index);
    } else if (instruction.depth != depth && instruction.op != Op.UNSUPPORTED) {
      consistent = false;
    }
  }

  private void follow(int index) {
    Instruction instruction = instructions.get(index);
    long bits = wide[index];
    if (instruction.countsWords) {
      instruction.number = values(instruction.number, bits);
      instruction.pops = values(instruction.pops, bits >>> instruction.number);
    }
    int depth = instruction.depth;
    if (instruction.op == Op.DUP) {
      int moved = instruction.number + instruction.pops;
      long copy = bits & ((1L << instruction.number) - 1);
      bits =
          ((((bits >>> moved) << instruction.number) | copy) << moved)
              | (bits & ((1L << moved) - 1));
      consistent &= depth >= moved;
      depth += instruction.number;
    } else {
      consistent &= depth >= instruction.pops;
      bits = ((bits >>> instruction.pops) << instruction.pushes) | (instruction.pushesWide ? 1 : 0);
      depth += instruction.pushes - instruction.pops;
    }
    for (Label target : instruction.targets) {
      reach(target.index, depth, bits);
    }
    if (!instruction.op.endsFlow()) {
      reach(index + 1, depth, bits);
    }
  }

  private static int values(int words, long bits) {
    return words == 2 && (bits & 1) != 0 ? 1 : words;
  }
}
