package dev.precept.processor.ordering;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.NameAllocator;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.WildcardTypeName;
import dev.precept.processor.generate.TypeNames;
import dev.precept.processor.model.Hierarchy;
import dev.precept.processor.model.TypeParts;
import dev.precept.processor.ordering.Comparison.Container;
import dev.precept.processor.ordering.Comparison.Shape;
import dev.precept.processor.path.Accessor;
import dev.precept.processor.path.PathReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.RandomAccess;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.TypeKind;

/**
 * Writes {@code compare} and its helpers. Each key and each loop has a small method of its own, so
 * that every call site sees one type and the JIT inlines it as it would hand-written code.
 */
final class CompareWriter {
  private final OrderSpec spec;
  private final TypeName ordered;
  private final boolean generic;
  private final TypeNames names;
  private final NameAllocator methodNames = new NameAllocator();
  private final List<MethodSpec> helpers = new ArrayList<>();
  private final Map<OrderClause, String> places = new HashMap<>();
  private boolean refusesNull;

  CompareWriter(OrderSpec spec, TypeName ordered, boolean generic, TypeNames names) {
    this.spec = spec;
    this.ordered = ordered;
    this.generic = generic;
    this.names = names;
  }

  /** {@code compare(a, b)}, by each key in turn. */
  List<MethodSpec> methods() {
    return withHelpers(comparing("compare", ordered).addCode(body()));
  }

  /** {@code compare(key, a, b)}, by any one key. */
  List<MethodSpec> methodsByPosition() {
    CodeBlock.Builder code = CodeBlock.builder().add("return switch (key) {\n$>");
    for (int i = 0; i < spec.keys().size(); i++) {
      code.add("case $L -> $L;\n", i, byKey(spec.keys().get(i)));
    }
    code.add("default -> throw new $T(key);\n$<};\n", IndexOutOfBoundsException.class);
    return withHelpers(
        MethodSpec.methodBuilder("compare")
            .returns(int.class)
            .addParameter(int.class, "key")
            .addParameter(ordered, "a")
            .addParameter(ordered, "b")
            .addCode(code.build()));
  }

  private List<MethodSpec> withHelpers(MethodSpec.Builder compare) {
    List<MethodSpec> methods = new ArrayList<>();
    methods.add(compare.addAnnotation(Override.class).addModifiers(Modifier.PUBLIC).build());
    methods.addAll(helpers);
    if (refusesNull) {
      methods.add(nullKey());
    }
    return methods;
  }

  private CodeBlock body() {
    CodeBlock.Builder code = CodeBlock.builder();
    switch (spec.basis()) {
      case NOTHING ->
          code.addStatement(
              "throw new $T($S)",
              IllegalStateException.class,
              "the annotation behind " + spec.name().simpleName() + " has errors");
      case COMPARE_TO -> {
        code.addStatement("return a.compareTo(b)");
      }
      case KEYS -> {
        int last = spec.keys().size() - 1;
        for (int i = 0; i < last; i++) {
          code.addStatement("$Lorder = $L", i == 0 ? "int " : "", byKey(spec.keys().get(i)));
          returnIfDecided(code);
        }
        code.addStatement("return $L", last < 0 ? "0" : byKey(spec.keys().get(last)));
      }
    }
    return code.build();
  }

  /** The expression that compares {@code a} and {@code b} by one key. */
  private CodeBlock byKey(SortKey key) {
    for (Accessor step : key.steps()) {
      if (step.member() != null) {
        names.noteUse(step.member());
      }
      names.noteUse(step.type());
    }
    Accessor first = key.steps().get(0);
    if (first.type().getKind().isPrimitive()) {
      return directed(key, "a." + first.java(), "b." + first.java());
    }
    String suffix = key.isPresence() ? "Presence" : key.clause().descending() ? "Descending" : "";
    String name = methodNames.newName("by" + key.title() + suffix);
    int position = helpers.size();
    CodeBlock body = key.placesEmpty() ? placedBody(key) : keyBody(key);
    helpers.add(position, helper(name, ordered).addCode(body).build());
    return CodeBlock.of("$N(a, b)", name);
  }

  /** Places are negative for "first", and differ by where on the path the value is missing. */
  private CodeBlock placedBody(SortKey key) {
    String place = places.computeIfAbsent(key.clause(), unused -> placeMethod(key));
    if (key.isPresence()) {
      return CodeBlock.of("return $1T.compare($2N(a), $2N(b));\n", Integer.class, place);
    }
    String a = KeyWalk.whenPresent(key, "a");
    String b = KeyWalk.whenPresent(key, "b");
    boolean swaps = key.clause().descending();
    return CodeBlock.builder()
        .addStatement("int aPlace = $T.signum($N(a))", Integer.class, place)
        .addStatement("int bPlace = $T.signum($N(b))", Integer.class, place)
        .beginControlFlow("if (aPlace != 0 || bPlace != 0)")
        .addStatement("return $T.compare(aPlace, bPlace)", Integer.class)
        .endControlFlow()
        .addStatement("return $L", compare(key, key.ofContents(), swaps ? b : a, swaps ? a : b))
        .build();
  }

  private String placeMethod(SortKey key) {
    String name = methodNames.newName("placeOf" + key.title());
    refusesNull |= key.clause().nulls() == NullPlacement.REFUSED;
    helpers.add(
        MethodSpec.methodBuilder(name)
            .addModifiers(helperModifiers())
            .returns(int.class)
            .addParameter(ordered, "a")
            .addCode(
                KeyWalk.of(
                    key,
                    (placement, depth) ->
                        CodeBlock.of(
                            "return $L;\n", placement == NullPlacement.FIRST ? -depth : depth),
                    unused -> CodeBlock.of("return 0;\n")))
            .build());
    return name;
  }

  private CodeBlock keyBody(SortKey key) {
    CodeBlock.Builder code = CodeBlock.builder();
    NameAllocator locals = new NameAllocator();
    NullPlacement nulls = key.clause().nulls();
    List<String> path = key.clause().path();
    String a = "a";
    String b = "b";
    for (int i = 0; i < path.size(); i++) {
      Accessor step = key.steps().get(i);
      if (step.type().getKind().isPrimitive()) {
        a += "." + step.java();
        b += "." + step.java();
        break;
      }
      boolean mayBeNull = i > 0 && nulls != NullPlacement.REFUSED;
      String title = PathReader.capitalize(path.get(i));
      a = declare(code, locals.newName("a" + title), a, step, mayBeNull);
      b = declare(code, locals.newName("b" + title), b, step, mayBeNull);
      boolean lastReference =
          i + 1 == path.size() || key.steps().get(i + 1).type().getKind().isPrimitive();
      if (key.isPresence() && lastReference) {
        return code.addStatement("return $L", nullOrder(nulls, a, b)).build();
      }
      if (nulls == NullPlacement.REFUSED || lastReference) {
        handleNull(code, key, nulls, a, b, String.join(".", path.subList(0, i + 1)));
      }
    }
    return code.addStatement("return $L", directed(key, a, b)).build();
  }

  // "var" avoids naming types that have wildcards, and keeps their nullness annotations.
  private static String declare(
      CodeBlock.Builder code, String local, String receiver, Accessor step, boolean mayBeNull) {
    String guard = mayBeNull ? receiver + " == null ? null : " : "";
    code.addStatement("var $L = $L$L.$L", local, guard, receiver, step.java());
    return local;
  }

  private void handleNull(
      CodeBlock.Builder code, SortKey key, NullPlacement nulls, String a, String b, String what) {
    code.beginControlFlow("if ($L == null || $L == null)", a, b);
    if (nulls == NullPlacement.REFUSED) {
      refusesNull = true;
      code.addStatement("throw nullKey($S, $S)", key.clause().pathText(), what);
    } else {
      code.addStatement("return $L", nullOrder(nulls, a, b));
    }
    code.endControlFlow();
  }

  private static CodeBlock nullOrder(NullPlacement nulls, String a, String b) {
    String test = nulls == NullPlacement.LAST ? "==" : "!=";
    return CodeBlock.of("$T.compare($L $L null, $L $L null)", Boolean.class, a, test, b, test);
  }

  // Negating the result would fail for a comparator that returns Integer.MIN_VALUE.
  private CodeBlock directed(SortKey key, String a, String b) {
    return key.clause().descending()
        ? compare(key, key.comparison(), b, a)
        : compare(key, key.comparison(), a, b);
  }

  /** The expression that compares two values, neither of them null. */
  private CodeBlock compare(SortKey key, Comparison comparison, String a, String b) {
    names.noteUse(comparison.type());
    if (comparison instanceof Comparison.Primitive) {
      TypeName box = TypeName.get(comparison.type()).box().withoutAnnotations();
      return CodeBlock.of("$T.compare($L, $L)", box, a, b);
    }
    if (comparison instanceof Comparison.Natural natural) {
      if (natural.raw()) {
        names.noteWarning("unchecked");
      }
      return CodeBlock.of("$L.compareTo($L)", a, b);
    }
    if (comparison instanceof Comparison.IgnoringCase) {
      return CodeBlock.of("$L.compareToIgnoreCase($L)", a, b);
    }
    if (comparison instanceof Comparison.NaturalText text) {
      String method = text.ignoreCase() ? "compareIgnoringCase" : "compare";
      return CodeBlock.of(
          "$T.$L($L, $L)", OrderWriter.ORDERING.peerClass("NaturalText"), method, a, b);
    }
    if (comparison instanceof Comparison.Constant constant) {
      if (constant.field() != null) {
        names.noteUse(constant.field());
        names.noteUse(constant.field().asType());
      }
      return CodeBlock.of("$T.$L.compare($L, $L)", constant.owner(), constant.name(), a, b);
    }
    if (comparison instanceof Comparison.GenericOrder order) {
      CodeBlock arguments =
          order.arguments().stream()
              .map(argument -> CodeBlock.of("$T", names.of(argument)))
              .collect(CodeBlock.joining(", ", "<", ">"));
      return CodeBlock.of(
          "$T.$Linstance().compare($L, $L)",
          order.order(),
          order.arguments().isEmpty() ? "" : arguments,
          a,
          b);
    }
    return compareContents(key, (Container) comparison, a, b);
  }

  private CodeBlock compareContents(SortKey key, Container container, String a, String b) {
    if (container.shape() == Shape.ARRAY && container.element() instanceof Comparison.Primitive) {
      return CodeBlock.of("$T.compare($L, $L)", Arrays.class, a, b);
    }
    String shape = PathReader.capitalize(container.shape().name().toLowerCase(Locale.ROOT));
    String name = methodNames.newName("compare" + key.title() + shape + "s");
    int position = helpers.size();
    CodeBlock body =
        switch (container.shape()) {
          case ARRAY -> arrayBody(key, container.element());
          case LIST -> listBody(key, container.element());
          case OPTIONAL -> optionalBody(key, container.element());
        };
    helpers.add(position, helper(name, parameterType(container)).addCode(body).build());
    return CodeBlock.of("$N($L, $L)", name, a, b);
  }

  private CodeBlock arrayBody(SortKey key, Comparison element) {
    return CodeBlock.builder()
        .beginControlFlow("for (int i = 0; i < a.length && i < b.length; i++)")
        .addStatement("var x = a[i]")
        .addStatement("var y = b[i]")
        .add(compareElements(key, element))
        .endControlFlow()
        .addStatement("return $T.compare(a.length, b.length)", Integer.class)
        .build();
  }

  // An iterator allocates, and indexing a linked list is quadratic.
  private CodeBlock listBody(SortKey key, Comparison element) {
    CodeBlock compareElements = compareElements(key, element);
    return CodeBlock.builder()
        .beginControlFlow("if (a instanceof $1T && b instanceof $1T)", RandomAccess.class)
        .addStatement("int shared = $T.min(a.size(), b.size())", Math.class)
        .beginControlFlow("for (int i = 0; i < shared; i++)")
        .addStatement("var x = a.get(i)")
        .addStatement("var y = b.get(i)")
        .add(compareElements)
        .endControlFlow()
        .nextControlFlow("else")
        .addStatement("var aRest = a.iterator()")
        .addStatement("var bRest = b.iterator()")
        .beginControlFlow("while (aRest.hasNext() && bRest.hasNext())")
        .addStatement("var x = aRest.next()")
        .addStatement("var y = bRest.next()")
        .add(compareElements)
        .endControlFlow()
        .endControlFlow()
        .addStatement("return $T.compare(a.size(), b.size())", Integer.class)
        .build();
  }

  /** The statements that return unless the elements {@code x} and {@code y} tie. */
  private CodeBlock compareElements(SortKey key, Comparison element) {
    CodeBlock.Builder code = CodeBlock.builder();
    CodeBlock order = compare(key, element, "x", "y");
    // A descending key swaps its operands, so flip the null placement to keep it as written.
    NullPlacement nulls =
        key.clause().descending() ? key.clause().nulls().flipped() : key.clause().nulls();
    if (element.type().getKind().isPrimitive()) {
      code.addStatement("int order = $L", order);
    } else if (nulls == NullPlacement.REFUSED) {
      handleNull(code, key, nulls, "x", "y", "an element");
      code.addStatement("int order = $L", order);
    } else {
      code.addStatement(
          "int order = x == null || y == null\n? $L\n: $L", nullOrder(nulls, "x", "y"), order);
    }
    returnIfDecided(code);
    return code.build();
  }

  private CodeBlock optionalBody(SortKey key, Comparison element) {
    return CodeBlock.builder()
        .beginControlFlow("if (a.isEmpty() || b.isEmpty())")
        .addStatement("return $T.compare(a.isPresent(), b.isPresent())", Boolean.class)
        .endControlFlow()
        .addStatement("return $L", compare(key, element, "a.orElseThrow()", "b.orElseThrow()"))
        .build();
  }

  /** A type with a wildcard anywhere is widened, so that it accepts whatever was captured. */
  private TypeName parameterType(Comparison comparison) {
    if (!(comparison instanceof Container container)) {
      return names.of(comparison.type());
    }
    boolean exact = !TypeParts.hasPart(container.type(), TypeKind.WILDCARD);
    if (container.shape() != Shape.LIST && exact) {
      return names.of(container.type());
    }
    TypeName element = parameterType(container.element());
    if (container.shape() == Shape.ARRAY) {
      return ArrayTypeName.of(element);
    }
    // Any other list becomes a List, since a final class may not be testable for RandomAccess.
    boolean plainList =
        container.type().getKind() == TypeKind.DECLARED
            && Hierarchy.isNamed(Hierarchy.element(container.type()), "java.util.List");
    return exact && plainList
        ? names.of(container.type())
        : ParameterizedTypeName.get(
            ClassName.get(container.shape() == Shape.LIST ? List.class : Optional.class),
            WildcardTypeName.subtypeOf(element));
  }

  /** Builds the exception apart from the comparison, which stays small enough to inline. */
  private MethodSpec nullKey() {
    return MethodSpec.methodBuilder("nullKey")
        .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
        .returns(NullPointerException.class)
        .addParameter(String.class, "key")
        .addParameter(String.class, "part")
        .addStatement(
            "return new $T(\n$S + key + $S + part\n+ $S)",
            NullPointerException.class,
            "cannot order " + spec.declaration().target().getSimpleName() + " by ",
            ": ",
            " is null, and the key has no \"nulls first\" or \"nulls last\"")
        .build();
  }

  private static void returnIfDecided(CodeBlock.Builder code) {
    code.beginControlFlow("if (order != 0)").addStatement("return order").endControlFlow();
  }

  private MethodSpec.Builder helper(String name, TypeName operand) {
    return comparing(name, operand).addModifiers(helperModifiers());
  }

  private List<Modifier> helperModifiers() {
    return generic ? List.of(Modifier.PRIVATE) : List.of(Modifier.PRIVATE, Modifier.STATIC);
  }

  private static MethodSpec.Builder comparing(String name, TypeName operand) {
    return MethodSpec.methodBuilder(name)
        .returns(int.class)
        .addParameter(operand, "a")
        .addParameter(operand, "b");
  }
}
