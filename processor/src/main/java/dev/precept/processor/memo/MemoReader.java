package dev.precept.processor.memo;

import dev.precept.processor.generate.Forwarding;
import dev.precept.processor.memo.MemoSpec.Cache;
import dev.precept.processor.memo.MemoSpec.Operation;
import dev.precept.processor.model.Methods;
import dev.precept.processor.model.Model;
import dev.precept.processor.permission.RequirementResolver;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Reads a type into a {@link MemoSpec}, passing over whatever {@link MemoValidator} reports. */
final class MemoReader {
  private MemoReader() {}

  static MemoSpec read(TypeElement type, Model model, RequirementResolver resolver) {
    Methods methods = resolver.methods();
    Forwarding forwarding = new Forwarding(type, methods, model);
    List<Forwarding.Member> members = forwarding.members();
    List<Operation> operations = new ArrayList<>();
    boolean implementable =
        type.getKind() == ElementKind.INTERFACE && !type.getModifiers().contains(Modifier.SEALED);
    for (Forwarding.Member member : members) {
      ExecutableElement method = member.method();
      if (forwarding.hiddenTypeIn(method).isPresent()) {
        implementable = false;
      } else if (!isLeftToObject(method, members)) {
        List<ExecutableElement> nearest = methods.nearest(methods.family(method, type));
        boolean conflicted = nearest.stream().map(resolver::declared).distinct().count() > 1;
        operations.add(
            new Operation(method, member.thrown(), cacheOf(method, type, methods), conflicted));
      }
    }
    boolean restricted =
        operations.stream().anyMatch(each -> !resolver.ofCall(each.method(), type).isNone());
    return new MemoSpec(type, operations, implementable, restricted);
  }

  /**
   * Whether to keep {@code Object}'s method. An interface that declares equals without hashCode, as
   * Comparator does, keeps identity equality.
   */
  private static boolean isLeftToObject(ExecutableElement method, List<Forwarding.Member> members) {
    if (!Methods.isObjectMethod(method)) {
      return false;
    }
    return Methods.owner(method).getKind().isClass()
        || (method.getSimpleName().contentEquals("equals")
            && members.stream()
                .map(Forwarding.Member::method)
                .filter(
                    other ->
                        Methods.isObjectMethod(other) && !Methods.owner(other).getKind().isClass())
                .noneMatch(other -> other.getSimpleName().contentEquals("hashCode")));
  }

  /** An override keeps both annotations. The nearest {@code @Memoized} gives the size. */
  private static Optional<Cache> cacheOf(
      ExecutableElement method, TypeElement type, Methods methods) {
    List<ExecutableElement> family = methods.family(method, type);
    List<ExecutableElement> marked = family.stream().filter(MemoAnnotations::isMemoized).toList();
    if (marked.isEmpty() || method.getReturnType().getKind() == TypeKind.VOID) {
      return Optional.empty();
    }
    int size =
        methods.nearest(marked).stream()
            .mapToInt(MemoAnnotations::maximumSize)
            .reduce(1, Math::max);
    List<? extends TypeMirror> parameters = methods.signature(method, type).getParameterTypes();
    Set<Integer> fingerprinted = new HashSet<>();
    for (ExecutableElement declaration : family) {
      for (int i = 0; i < parameters.size(); i++) {
        if (MemoAnnotations.hasFingerprint(declaration.getParameters().get(i))
            && MemoAnnotations.canFingerprint(parameters.get(i))) {
          fingerprinted.add(i);
        }
      }
    }
    return Optional.of(new Cache(size, fingerprinted));
  }
}
