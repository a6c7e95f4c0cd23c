package dev.precept.processor.interpreter;

import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.type.TypeMirror;

/** Supplies what the code in view does not determine. */
public interface Environment {
  /** The value of a field or accessor whose code is out of view, or was not understood. */
  Object member(Instance owner, Element member, String name, TypeMirror type);

  /** The result of an outside function that is given one operand, or plain values only. */
  Object function(String name, List<Object> arguments, TypeMirror type);

  /** A value that is the same for every comparison: a captured variable, or the comparator. */
  Object surrounding(String name, TypeMirror type);

  /** Some lawful order on objects of one origin, in which only those that are alike tie. */
  int order(Instance a, Instance b);

  /** Whether nothing that can be read from the two would tell them apart. */
  boolean areAlike(Instance a, Instance b);

  void testedForNull(Object value);

  void read(Instance owner, Element field);
}
