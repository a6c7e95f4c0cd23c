package dev.precept.processor.permission.audit;

import dev.precept.processor.interpreter.code.Body;
import dev.precept.processor.interpreter.code.CodeRepository;
import dev.precept.processor.interpreter.code.Descriptors;
import dev.precept.processor.interpreter.code.Instruction;
import dev.precept.processor.interpreter.code.LinkedClass;
import dev.precept.processor.interpreter.code.MethodDef;
import dev.precept.processor.interpreter.code.MethodRef;
import dev.precept.processor.interpreter.code.Op;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The calls that a method makes: itself, in its lambdas, and through its class's other methods. */
final class OwnCalls {
  private final LinkedClass receiver;
  private final CodeRepository repository;
  private final List<MethodRef> calls = new ArrayList<>();
  private final Set<MethodDef> visited = new HashSet<>();
  private boolean isComplete = true;

  OwnCalls(MethodDef method, LinkedClass receiver, CodeRepository repository) {
    this.receiver = receiver;
    this.repository = repository;
    visit(method);
  }

  /** Whether some of the code could not be read, or may check a permission. */
  boolean mayCheck() {
    return !isComplete || calls.stream().anyMatch(this::isCheck);
  }

  private boolean isCheck(MethodRef call) {
    if (!call.owner().endsWith("Guard") || call.name().equals("<init>")) {
      return CheckSites.kindOf(call).isPresent();
    }
    LinkedClass guard = repository.find(call.owner());
    return guard == null || CheckSites.isGuard(guard.definition());
  }

  private void visit(MethodDef method) {
    Body body = visited.add(method) ? method.body() : null;
    for (Instruction step : body == null ? List.<Instruction>of() : body.instructions()) {
      isComplete &= step.op != Op.UNSUPPORTED || step.depth < 0;
      CheckSites.calleeOf(step).ifPresent(this::follow);
    }
  }

  private void follow(MethodRef call) {
    calls.add(call);
    MethodDef callee = call.target();
    if (callee == null && !Descriptors.isJdk(call.owner()) && isOwn(call.owner())) {
      boolean isOnReceiver =
          call.dispatch() == MethodRef.Dispatch.VIRTUAL && receiver.isSubtypeOf(call.owner());
      LinkedClass owner = isOnReceiver ? receiver : repository.find(call.owner());
      callee = owner == null ? null : owner.method(call.name(), call.descriptor());
      if (owner != null
          && !isOnReceiver
          && call.name().equals("<init>")
          && owner.definition().nesting().isLocal()) {
        owner.definition().methods().forEach(this::visit);
      }
    }
    if (callee != null) {
      visit(callee);
    }
  }

  private boolean isOwn(String name) {
    return receiver.isSubtypeOf(name) || name.startsWith(receiver.name() + "$");
  }
}
