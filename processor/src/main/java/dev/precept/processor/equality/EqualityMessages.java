package dev.precept.processor.equality;

import com.sun.source.util.TreePath;
import dev.precept.processor.diagnostic.Code;
import dev.precept.processor.diagnostic.Finding;
import dev.precept.processor.diagnostic.Location;
import dev.precept.processor.diagnostic.Text;
import dev.precept.processor.interpreter.Event;
import dev.precept.processor.interpreter.code.FieldDef;
import dev.precept.processor.interpreter.code.MethodDef;
import dev.precept.processor.scan.TreeLocation;
import dev.precept.processor.search.Cause;
import dev.precept.processor.search.Counterexample;
import dev.precept.processor.search.SearchResult;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Words what a search found: the values, then the law, then the cause and a fix.
 *
 * @param locate gives the place of one of the class's own methods, if it was written
 * @param claimed whether an annotation promises equality by value, which makes a finding an error
 */
record EqualityMessages(
    EqualityMethods methods,
    Location declaration,
    Function<MethodDef, Optional<Location>> locate,
    boolean claimed) {
  private static final String BY_VALUE = "compare each field's value: Arrays.equals for an array";

  EqualityMessages(EqualityMethods methods, TreePath declaration, boolean claimed) {
    this(
        methods,
        new TreeLocation(declaration),
        method ->
            method.source() instanceof TreePath own
                ? Optional.of(new TreeLocation(own))
                : Optional.empty(),
        claimed);
  }

  Optional<Finding> of(SearchResult result) {
    if (result.counterexample().isPresent()) {
      return result.counterexample().map(this::of);
    }
    // Without objects to show, it is still plain from the code that equal ones will hash apart.
    boolean lacksHashCode =
        !claimed
            && result.obstacle().isPresent()
            && methods.inheritsIdentityHash()
            && !methods.type().definition().isAbstract()
            && !FieldReads.of(methods.equalsMethod(), methods.type()).isEmpty();
    return lacksHashCode
        ? Optional.of(
            withoutHashCode(
                Code.EQUALITY_NO_HASH_CODE.warning(at(methods.equalsMethod()), noHashCode())))
        : Optional.empty();
  }

  private Finding of(Counterexample example) {
    EqualityLaw law = (EqualityLaw) example.law();
    if (law == EqualityLaw.HASH_AGREES) {
      return methods.inheritsIdentityHash()
          ? withoutHashCode(
              example.draft(
                  Code.EQUALITY_NO_HASH_CODE, at(methods.equalsMethod()), noHashCode(), false))
          : onHashCode(example);
    }
    boolean withNull =
        example.objects().size() > 1 && "null".equals(example.objects().get(1).get(""));
    boolean mixesClasses =
        example.constructions().stream().map(made -> made.type().descriptor()).distinct().count()
            > 1;
    String sameClass =
        "require the same class of both objects, with getClass(), and return false for any other";
    return switch (law) {
      case REFLEXIVE ->
          onEquals(
              example,
              "is not reflexive",
              "a does not equal itself",
              example.cause() == Cause.NAN
                  ? "compare with Double.compare or Float.compare"
                  : "return true for the same object, and compare each field with the same field of the other");
      case BY_VALUE ->
          onEquals(
              example,
              "does not compare by value",
              "a and b are built from the same values, but a does not equal b",
              BY_VALUE);
      case ACCEPTS_ANYTHING ->
          onEquals(
              example,
              withNull ? "throws on null" : "throws on an object of another class",
              "a.equals(b) must return false, but it throws",
              "test the argument with instanceof, which is false for null, before you cast it");
      case SYMMETRIC ->
          withNull
              ? onEquals(
                  example,
                  "is true for null",
                  "no object may equal null",
                  "return false if the argument is null")
              : onEquals(
                  example,
                  "is not symmetric",
                  (example.results().get(0) & EqualityLaw.EQUAL) != 0
                      ? "a equals b, but b does not equal a"
                      : "b equals a, but a does not equal b",
                  mixesClasses
                      ? sameClass
                      : "treat both objects alike, also where a field is null");
      default ->
          onEquals(
              example,
              "is not transitive",
              "a equals b and b equals c, but a does not equal c",
              mixesClasses
                  ? sameClass
                  : "compare the same fields for every pair, and exactly, or round each value to a bucket first");
    };
  }

  private Finding onEquals(Counterexample example, String fault, String explanation, String fix) {
    Finding.Draft draft =
        example
            .draft(Code.EQUALITY_LAW, at(methods.equalsMethod()), "equals " + fault, claimed)
            .because(explanation);
    example.caveats().forEach(draft::because);
    return draft.fix(
        example.events().contains(Event.EQUAL_BUT_DISTINCT) && example.law() == EqualityLaw.BY_VALUE
            ? "compare boxes and strings with equals, not with =="
            : fix);
  }

  private Finding onHashCode(Counterexample example) {
    Finding.Draft draft =
        example.draft(
            Code.EQUALITY_LAW, at(methods.hashMethod()), "hashCode disagrees with equals", claimed);
    draft.because("a equals b, but their hash codes differ");
    Map<String, String> a = example.objects().get(0);
    Map<String, String> b = example.objects().get(1);
    List<String> differing =
        Stream.concat(a.keySet().stream(), b.keySet().stream())
            .distinct()
            .filter(path -> !Objects.equals(a.get(path), b.get(path)))
            .toList();
    List<String> ignored =
        FieldReads.onlyHashed(methods).stream()
            .map(FieldDef::name)
            .filter(
                name ->
                    differing.stream()
                        .anyMatch(path -> path.equals(name) || path.startsWith(name + ".")))
            .toList();
    String fix = "hash only what equals compares, in the form in which it compares it";
    if (!ignored.isEmpty()) {
      draft.because("hashCode reads " + Text.join(ignored, "and") + ", which equals ignores");
      fix =
          "leave "
              + Text.join(ignored, "and")
              + " out of hashCode, or compare "
              + (ignored.size() > 1 ? "them" : "it")
              + " in equals";
    } else if (differing.size() == 1
        && !differing.get(0).isEmpty()
        && String.valueOf(a.get(differing.get(0))).equalsIgnoreCase(b.get(differing.get(0)))) {
      draft.because(
          "equals ignores the case of "
              + differing.get(0)
              + (example.needsExtremes()
                  ? " in another way than hashCode does"
                  : ", and hashCode does not"));
      fix = "fold the case in the same way in both, such as with toLowerCase(Locale.ROOT)";
    } else if (differing.isEmpty() && example.events().contains(Event.IDENTITY_HASH)) {
      draft.because(
          "hashCode uses an identity hash code, as super.hashCode() or an array's hashCode() gives");
      fix =
          "hash the fields that equals compares: an array with Arrays.hashCode, and nested arrays with Arrays.deepHashCode";
    }
    example.caveats().stream().filter(caveat -> example.assumed()).forEach(draft::because);
    return draft.fix(fix);
  }

  private String noHashCode() {
    return methods.type() + " overrides equals, but inherits hashCode from Object";
  }

  private static Finding withoutHashCode(Finding.Draft draft) {
    return draft
        .because("equal objects get different hash codes, so a HashMap or HashSet cannot find them")
        .fix("override hashCode, from the fields that equals compares");
  }

  /** The method if the class declares it, else the other one, else the class. */
  private Location at(MethodDef blamed) {
    return Stream.of(blamed, methods.equalsMethod(), methods.hashMethod())
        .filter(method -> method.owner().equals(methods.type().definition()))
        .flatMap(method -> locate.apply(method).stream())
        .findFirst()
        .orElse(declaration);
  }
}
