package dev.precept.processor.classfile;

import dev.precept.processor.concept.laws.ClassFileAxioms;
import dev.precept.processor.diagnostic.Code;
import dev.precept.processor.diagnostic.Finding;
import dev.precept.processor.diagnostic.Location;
import dev.precept.processor.equality.ClassFileEquality;
import dev.precept.processor.interpreter.bytecode.ClassOutline;
import dev.precept.processor.interpreter.bytecode.UnreadableClassException;
import dev.precept.processor.interpreter.code.CodeRepository;
import dev.precept.processor.interpreter.code.LinkedClass;
import dev.precept.processor.ordering.Claims;
import dev.precept.processor.ordering.Strength;
import dev.precept.processor.ordering.laws.ClassFileOrders;
import dev.precept.processor.search.CodeLocation;
import dev.precept.processor.search.Searched;
import dev.precept.processor.search.plugin.CompiledProgram;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** Searches class files for broken orders, {@code equals} and axioms. It is for one thread. */
public final class ClassFileSearch {
  /** The codes that it can report. */
  public static final Set<Code> CODES =
      Set.of(
          Code.ORDERING_LAW,
          Code.ORDERING_OVERFLOW,
          Code.ORDERING_NAN,
          Code.ORDERING_SELF,
          Code.ORDERING_STRENGTH,
          Code.EQUALITY_LAW,
          Code.EQUALITY_NO_HASH_CODE,
          Code.CONCEPT_LAW);

  /** A search, and where its finding or else its subject was written. */
  public record Result(Searched searched, SourcePlace place) {}

  private static final String PRECEPT = "dev/precept/";

  private final LibraryClasses classes;
  private final CompiledProgram program;
  private final CodeRepository repository;
  private final ClassFileOrders orders;
  private final ClassFileEquality equality;
  private @Nullable ClassFileAxioms axioms;

  public ClassFileSearch(ClassLibrary library) {
    this.classes = new LibraryClasses(library);
    this.program = classes.program();
    this.repository = program.searcher().repository();
    this.orders = new ClassFileOrders(program);
    this.equality = new ClassFileEquality(program.searcher());
  }

  /** The classes of the JDK and the library, as the counterexamples refer to them. */
  public CodeRepository repository() {
    return repository;
  }

  /** The classes that a check needed, and that the library lacks. */
  public Set<String> missing() {
    return classes.missing();
  }

  /**
   * Takes an internal name.
   *
   * @throws UnreadableClassException if the class file is damaged or too new
   */
  public List<Result> in(String name) {
    ClassOutline outline = classes.outlineOf(name);
    LinkedClass type = repository.find(name);
    if (type == null) {
      throw new UnreadableClassException("it is damaged", null);
    } else if (outline.annotations().contains(PRECEPT + "Generated")) {
      // A generated order is as lawful as its keys, which are searched where they are written.
      return List.of();
    }
    Optional<TypeElement> annotated =
        type.hierarchy().stream().anyMatch(this::hasPreceptAnnotation)
            ? Declarations.typeOf(type.definition(), repository, program.context().model())
            : Optional.empty();
    List<Searched> searched =
        new ArrayList<>(
            orders.in(type, outline, annotated.map(Claims::ofOwnOrder).orElse(Strength.NONE)));
    equality.in(type, annotated.filter(Claims::hasEquality).isPresent()).ifPresent(searched::add);
    annotated.ifPresent(element -> searched.addAll(axioms().in(element)));
    return searched.stream()
        .map(
            each -> {
              Location site = each.finding().map(Finding::site).orElse(each.location());
              return new Result(each, SourcePlace.of((CodeLocation) site, classes, repository));
            })
        .toList();
  }

  private boolean hasPreceptAnnotation(LinkedClass type) {
    try {
      return !type.definition().isJdk()
          && classes.outlineOf(type.name()).annotations().stream()
              .anyMatch(name -> name.startsWith(PRECEPT));
    } catch (UnreadableClassException notInTheLibrary) {
      return false;
    }
  }

  /** The search for axioms replaces some methods, and so has a program of its own. */
  private ClassFileAxioms axioms() {
    if (axioms == null) {
      axioms = new ClassFileAxioms(classes.program());
    }
    return axioms;
  }
}
