package dev.precept.cli.reproducer;

import static java.util.stream.Collectors.joining;

import dev.precept.processor.diagnostic.Text;
import dev.precept.processor.interpreter.ClassObject;
import dev.precept.processor.interpreter.Event;
import dev.precept.processor.interpreter.Values;
import dev.precept.processor.interpreter.code.CodeRepository;
import dev.precept.processor.interpreter.code.Descriptors;
import dev.precept.processor.interpreter.code.FieldDef;
import dev.precept.processor.interpreter.code.GenericType;
import dev.precept.processor.interpreter.code.LinkedClass;
import dev.precept.processor.interpreter.code.MethodDef;
import dev.precept.processor.interpreter.code.MethodRef;
import dev.precept.processor.search.Counterexample;
import dev.precept.processor.search.Replay;
import dev.precept.processor.search.input.Construction;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;

/** Writes the statements and expressions that make a counterexample's values. */
final class Statements {
  /** Real objects of the JDK's classes that the search does not look into. */
  private static final Map<String, String> SPECIMENS =
      Map.of(
          "java/awt/Font", "new java.awt.Font(\"Dialog\", 0, 1)",
          "java/awt/Image", "new java.awt.image.BufferedImage(1, 1, 1)",
          "java/text/NumberFormat", "java.text.NumberFormat.getInstance()",
          "java/text/DateFormat", "java.text.DateFormat.getInstance()",
          "java/util/TimeZone", "java.util.TimeZone.getTimeZone(\"UTC\")",
          "java/io/File", "new java.io.File(\"a\")",
          "java/nio/file/Path", "java.nio.file.Path.of(\"a\")",
          "java/net/URI", "java.net.URI.create(\"a\")",
          "java/net/InetAddress", "java.net.InetAddress.getLoopbackAddress()");

  private final CodeRepository repository;
  private final Calls calls;
  private final boolean needsDistinctStrings;
  private final List<String> statements = new ArrayList<>();
  // The search takes stand-ins with the same answers for equal, so here they are one object.
  private final Map<String, Expression> standIns = new HashMap<>();

  Statements(CodeRepository repository, Counterexample example) {
    this.repository = repository;
    this.calls = new Calls(repository);
    this.needsDistinctStrings = example.events().contains(Event.EQUAL_BUT_DISTINCT);
  }

  List<String> lines() {
    return statements;
  }

  void declare(String type, String name, String value) {
    statements.add(type + " " + name + " = " + value + ";");
  }

  Expression call(MethodRef method, List<Expression> arguments) {
    return calls.call(method, arguments);
  }

  /** Takes what {@link Replay#leading} holds, and makes it only once. */
  Expression leading(Object value) {
    return value instanceof GenericType type
        ? classLiteral(type.descriptor())
        : variable(of((Construction) value));
  }

  Expression of(Construction made) {
    Expression value =
        switch (made.kind()) {
          case LITERAL -> literal(made);
          case CONSTANT -> calls.read((FieldDef) Objects.requireNonNull(made.member()));
          case CALL ->
              calls.call(
                  MethodRef.to((MethodDef) Objects.requireNonNull(made.member())),
                  all(made.arguments()));
          case CONTAINER ->
              container((String) Objects.requireNonNull(made.member()), all(made.arguments()));
          case STAND_IN -> standIn(made);
          case UNUSED, MUTATION -> any(made.type().descriptor());
        };
    if (made.mutations().isEmpty()) {
      return value;
    }
    Expression target = variable(value);
    for (Construction step : made.mutations()) {
      List<Expression> arguments = all(step.arguments());
      if (step.member() instanceof FieldDef field) {
        statements.add(calls.assign(target, field, arguments.get(0)) + ";");
      } else {
        arguments.add(0, target);
        statements.add(
            calls
                    .call(
                        MethodRef.to((MethodDef) Objects.requireNonNull(step.member())), arguments)
                    .text()
                + ";");
      }
    }
    return target;
  }

  private List<Expression> all(List<Construction> parts) {
    return parts.stream().map(this::of).collect(Collectors.toCollection(ArrayList::new));
  }

  private Expression variable(Expression value) {
    if (value.text().matches("value\\d+")) {
      return value;
    }
    Optional<String> type = value.type().isEmpty() ? Optional.empty() : calls.nameOf(value.type());
    String name = "value" + (statements.size() + 1);
    declare(type.orElse("Object"), name, value.text());
    return new Expression(name, type.isPresent() ? value.type() : Descriptors.OBJECT);
  }

  private Expression literal(Construction made) {
    String descriptor = made.type().descriptor();
    Object value = made.value();
    if (value == Values.NULL) {
      return Expression.NULL;
    } else if (value instanceof ClassObject type) {
      return classLiteral(type.descriptor());
    }
    return Scalars.of(
        Descriptors.isPrimitive(descriptor) ? Values.box(value, descriptor.charAt(0)) : value,
        needsDistinctStrings);
  }

  private Expression classLiteral(String descriptor) {
    return new Expression(calls.classOf(descriptor), "");
  }

  private Expression container(String implementation, List<Expression> contents) {
    String listed = contents.stream().map(calls::asObject).collect(joining(", "));
    if (implementation.startsWith("[")) {
      String component = implementation.substring(1);
      return calls
          .nameOf(implementation)
          .map(
              name ->
                  new Expression(
                      "new "
                          + name
                          + contents.stream()
                              .map(each -> calls.as(each, component))
                              .collect(joining(", ", " {", "}")),
                      implementation))
          .orElse(
              new Expression(
                  "array("
                      + calls.classOf(component)
                      + (contents.isEmpty() ? "" : ", ")
                      + listed
                      + ")",
                  Descriptors.OBJECT));
    }
    String name = implementation.replaceAll("[/$]", ".");
    if (name.startsWith("java.util.Optional")) {
      return new Expression(name + (contents.isEmpty() ? ".empty()" : ".of(" + listed + ")"), "");
    } else if (name.endsWith("Entry") || contents.isEmpty()) {
      return new Expression(
          "new " + name + "(" + listed + ")", Descriptors.ofClass(implementation));
    }
    Expression filled =
        variable(new Expression("new " + name + "()", Descriptors.ofClass(implementation)));
    boolean isMap = repository.isAssignable(filled.type(), "Ljava/util/Map;");
    for (int i = 0; i < contents.size(); i += isMap ? 2 : 1) {
      statements.add(
          filled.text()
              + (isMap
                  ? ".put(" + contents.get(i).text() + ", " + contents.get(i + 1).text()
                  : ".add(" + contents.get(i).text())
              + ");");
    }
    return filled;
  }

  private Expression standIn(Construction made) {
    String specimen = SPECIMENS.get(made.type().className());
    List<String> answers = new ArrayList<>();
    made.answers()
        .forEach(
            (call, answer) -> {
              if (answer.kind() != Construction.Kind.UNUSED) {
                answers.add(Text.javaLiteral(call) + ", " + calls.asObject(of(answer)));
              }
            });
    String text =
        specimen != null
            ? specimen
            : implementing(made, "new StandIn(" + String.join(", ", answers) + ")");
    Expression known = standIns.get(text);
    if (known == null) {
      known = variable(new Expression(text, ""));
      standIns.put(text, known);
    }
    return known;
  }

  private String implementing(Construction made, String answers) {
    String descriptor = made.type().descriptor();
    LinkedClass type = repository.find(made.type().className());
    if (type != null && type.definition().isInterface()) {
      return "proxy(" + answers + ", " + calls.classOf(descriptor) + ")";
    } else if (type != null && !type.definition().isAbstract()) {
      return any(descriptor).text();
    }
    List<Expression> arguments = all(made.arguments());
    String constructor = made.member() instanceof MethodDef method ? method.descriptor() : "";
    return "subclass("
        + answers
        + ", "
        + calls.classOf(descriptor)
        + ", "
        + Text.javaLiteral(constructor)
        + arguments.stream().map(each -> ", " + calls.asObject(each)).collect(joining())
        + ")";
  }

  /** Some value, for a place that the code never looked into. */
  private Expression any(String descriptor) {
    if (Descriptors.isPrimitive(descriptor)) {
      return Scalars.of(
          Values.box(
              descriptor.equals("J")
                  ? (Object) 0L
                  : descriptor.equals("F")
                      ? (Object) 0f
                      : descriptor.equals("D") ? (Object) 0d : (Object) 0,
              descriptor.charAt(0)),
          false);
    } else if (repository.isAssignable(Descriptors.STRING, descriptor)) {
      return Scalars.of("a", false);
    }
    String specimen =
        descriptor.startsWith("[") ? null : SPECIMENS.get(Descriptors.className(descriptor));
    return specimen != null
        ? new Expression(specimen, "")
        : new Expression("any(" + calls.classOf(descriptor) + ")", Descriptors.OBJECT);
  }
}
