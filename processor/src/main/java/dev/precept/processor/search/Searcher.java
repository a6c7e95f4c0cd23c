package dev.precept.processor.search;

import dev.precept.processor.interpreter.Natives;
import dev.precept.processor.interpreter.code.CodeRepository;
import dev.precept.processor.interpreter.jdk.JdkNatives;
import dev.precept.processor.search.input.OperandType;
import dev.precept.processor.search.input.Planner;
import dev.precept.processor.search.input.SymbolicEnvironment;
import java.util.List;

/** Runs searches on one program. They share its classes, and nothing that could change a result. */
public final class Searcher {
  private final CodeRepository repository;
  private final Natives natives;
  private final Planner planner;

  public Searcher(CodeRepository repository) {
    this(repository, List.of());
  }

  public Searcher(CodeRepository repository, List<Replacements> replacements) {
    this.natives = new ExtendedNatives(new JdkNatives(), replacements);
    this.repository = repository;
    this.planner = new Planner(repository);
  }

  public CodeRepository repository() {
    return repository;
  }

  public SearchResult search(Property property) {
    return new Search(property, this).run();
  }

  SymbolicEnvironment newEnvironment(OperandType operands, boolean prefersStandIns, long steps) {
    return new SymbolicEnvironment(repository, natives, planner, operands, prefersStandIns, steps);
  }
}
