package dev.precept.processor.interpreter.code;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** Reads the JVM's generic signatures (JVMS 4.7.9.1), which both front ends supply. */
final class SignatureParser {
  private final String text;
  private int at;

  SignatureParser(String text) {
    this.text = text;
  }

  /** The type parameters that the signature starts with, each with its first bound. */
  Map<String, GenericType> typeParameters() {
    Map<String, GenericType> bounds = new LinkedHashMap<>();
    if (skip('<')) {
      while (!skip('>')) {
        String name = until(":");
        while (skip(':')) {
          if (text.charAt(at) != ':') {
            bounds.putIfAbsent(name, type());
          }
        }
      }
    }
    return bounds;
  }

  /** A class's supertypes, or a method's parameters and then its result. */
  List<GenericType> types() {
    List<GenericType> types = new ArrayList<>();
    while (at < text.length() && text.charAt(at) != '^') {
      if (!skip('(') && !skip(')')) {
        types.add(type());
      }
    }
    return types;
  }

  GenericType type() {
    char first = text.charAt(at++);
    return switch (first) {
      case '*' -> GenericType.OBJECT;
      case '+', '-' -> type();
      case '[' -> {
        GenericType component = type();
        yield new GenericType("[" + component.descriptor(), List.of(component), null);
      }
      case 'T' -> {
        String name = until(";");
        at++;
        yield new GenericType(Descriptors.OBJECT, List.of(), name);
      }
      case 'L' -> classType();
      default -> GenericType.of(String.valueOf(first));
    };
  }

  private GenericType classType() {
    StringJoiner name = new StringJoiner("$", "L", ";");
    List<GenericType> arguments = new ArrayList<>();
    do {
      name.add(until("<.;"));
      arguments.clear();
      if (skip('<')) {
        while (!skip('>')) {
          arguments.add(type());
        }
      }
    } while (text.charAt(at++) == '.');
    return new GenericType(name.toString(), arguments, null);
  }

  private String until(String stops) {
    int start = at;
    while (stops.indexOf(text.charAt(at)) < 0) {
      at++;
    }
    return text.substring(start, at);
  }

  private boolean skip(char expected) {
    boolean found = text.charAt(at) == expected;
    at += found ? 1 : 0;
    return found;
  }
}
