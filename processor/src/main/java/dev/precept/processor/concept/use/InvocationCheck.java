package dev.precept.processor.concept.use;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ParameterizedTypeTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.precept.processor.diagnostic.Severity;
import dev.precept.processor.model.Describe;
import dev.precept.processor.model.Hierarchy;
import dev.precept.processor.model.Methods;
import dev.precept.processor.model.Supertypes;
import dev.precept.processor.model.TypeParts;
import dev.precept.processor.scan.Check;
import dev.precept.processor.scan.CheckContext;
import dev.precept.processor.scan.ClassScan;
import dev.precept.processor.scan.Paths;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import org.jspecify.annotations.Nullable;

/** Checks the type arguments of calls, {@code new} and method references, inferred ones too. */
record InvocationCheck(CheckContext context, Constraints constraints) implements Check {
  @Override
  public Set<Tree.Kind> kinds() {
    return Set.of(Tree.Kind.METHOD_INVOCATION, Tree.Kind.NEW_CLASS, Tree.Kind.MEMBER_REFERENCE);
  }

  @Override
  public void examine(TreePath path, ClassScan scan) {
    Tree tree = path.getLeaf();
    if (tree instanceof NewClassTree creation) {
      checkDiamond(creation, path, scan);
    }
    if (!(context.trees().getElement(path) instanceof ExecutableElement method)
        || !Methods.isResolved(method)) {
      return;
    }
    if (tree instanceof MemberReferenceTree reference) {
      if (constraints.areOn(method)
          || (isDiamond(reference) && constraints.areOn(Methods.owner(method)))) {
        checkReference(reference, path, method, scan);
      }
    } else if (constraints.areOn(method)) {
      if (tree instanceof MethodInvocationTree call) {
        checkCall(call, path, method, scan);
      } else {
        checkConstructor((NewClassTree) tree, path, method, scan);
      }
    }
  }

  @Override
  public Severity failureSeverity() {
    return Severity.ERROR;
  }

  private void checkDiamond(NewClassTree creation, TreePath path, ClassScan scan) {
    if (creation.getIdentifier() instanceof ParameterizedTypeTree applied
        && applied.getTypeArguments().isEmpty()
        && context.trees().getTypeMirror(path) instanceof DeclaredType created
        && created.getKind() == TypeKind.DECLARED) {
      List<? extends TypeMirror> types =
          creation.getClassBody() == null
              ? List.of(created)
              : Hierarchy.directSupertypes(Hierarchy.element(created));
      for (TypeMirror type : types) {
        if (type.getKind() == TypeKind.DECLARED
            && constraints.areOn(Hierarchy.element(type))
            && typesOf(creation.getArguments(), path, scan).isPresent()) {
          for (TypeParameterElement parameter :
              constraints.constrainedIn(Hierarchy.element(type))) {
            reporter(scan).check(parameter, TypeArguments.of((DeclaredType) type), path, path);
          }
        }
      }
    }
  }

  private void checkCall(
      MethodInvocationTree call, TreePath path, ExecutableElement method, ClassScan scan) {
    ExecutableType actual = InvocationTypes.signatureOf(path, context.trees()).orElse(null);
    List<TypeMirror> values = typesOf(call.getArguments(), path, scan).orElse(null);
    if (actual == null || values == null) {
      return;
    }
    ExecutableType declared = (ExecutableType) method.asType();
    TypeInference byJavac =
        new TypeInference(method.getTypeParameters(), Captures.of(scan, context), context.model());
    byJavac.equate(declared, actual);
    TypeMirror receiver =
        Paths.receiver(path)
            .map(context.trees()::getTypeMirror)
            .orElseGet(() -> implicitReceiver(path, method));
    TypeInference byValues = fromValues(method.getTypeParameters(), method, values, scan);
    Map<Element, TypeMirror> arguments = byJavac.solve();
    // In a call within a generic call, javac can leave the method's own variables in place.
    Set<Element> unsolved = new HashSet<>(arguments.keySet());
    unsolved.removeIf(
        variable ->
            !variable.equals(context.model().types().asElement(arguments.get(variable)))
                || isInside(method, path));
    // javac widens a capture to its bound, which loses the constraints that the capture has.
    byValues
        .solve()
        .forEach(
            (variable, type) -> {
              if (unsolved.contains(variable)
                  || (TypeVariables.isCapture(type)
                      && isBoundOf(type, arguments.get(variable))
                      && !isWithin(declared.getReturnType(), variable))) {
                arguments.put(variable, type);
              }
            });
    arguments.putAll(explicit(method, call.getTypeArguments(), path, scan));
    checkTypeArguments(method, receiver, arguments, byValues, path, scan);
  }

  /**
   * javac does not expose a constructor's type arguments, so they are inferred from its arguments.
   */
  private void checkConstructor(
      NewClassTree creation, TreePath path, ExecutableElement constructor, ClassScan scan) {
    TypeMirror created = context.trees().getTypeMirror(path);
    List<TypeMirror> values = typesOf(creation.getArguments(), path, scan).orElse(null);
    if (created != null && values != null) {
      TypeInference inference =
          fromValues(constructor.getTypeParameters(), constructor, values, scan);
      Map<Element, TypeMirror> arguments = bestOf(inference, scan);
      arguments.putAll(explicit(constructor, creation.getTypeArguments(), path, scan));
      checkTypeArguments(constructor, created, arguments, inference, path, scan);
    }
  }

  private void checkReference(
      MemberReferenceTree reference, TreePath path, ExecutableElement method, ClassScan scan) {
    ExecutableType descriptor =
        InvocationTypes.descriptorOf(path, context, constraints.methods()).orElse(null);
    TreePath qualifier = new TreePath(path, reference.getQualifierExpression());
    TypeMirror receiver = context.trees().getTypeMirror(qualifier);
    if (descriptor == null || receiver == null) {
      return;
    }
    TypeElement owner = Methods.owner(method);
    boolean creates = reference.getMode() == MemberReferenceTree.ReferenceMode.NEW;
    boolean diamond = isDiamond(reference);
    List<? extends TypeMirror> values = descriptor.getParameterTypes();
    if (!creates
        && !method.getModifiers().contains(Modifier.STATIC)
        && isType(qualifier)
        && !values.isEmpty()) {
      receiver = values.get(0);
      values = values.subList(1, values.size());
    }
    List<TypeParameterElement> variables = new ArrayList<>(method.getTypeParameters());
    if (diamond) {
      variables.addAll(owner.getTypeParameters());
      receiver = owner.asType();
    }
    TypeInference inference = fromValues(variables, method, values, scan);
    inference.relate(
        creates ? owner.asType() : method.getReturnType(),
        descriptor.getReturnType(),
        TypeInference.Relation.SUPERTYPE);
    Map<Element, TypeMirror> arguments = bestOf(inference, scan);
    arguments.putAll(explicit(method, reference.getTypeArguments(), path, scan));
    if (diamond) {
      constraints
          .constrainedIn(owner)
          .forEach(each -> reporter(scan).check(each, arguments, path, path));
    }
    checkTypeArguments(method, receiver, arguments, inference, path, scan);
  }

  private void checkTypeArguments(
      ExecutableElement method,
      TypeMirror receiver,
      Map<Element, TypeMirror> own,
      TypeInference inference,
      TreePath path,
      ClassScan scan) {
    TypeElement owner = Methods.owner(method);
    Optional<DeclaredType> view =
        Supertypes.view(receiver, owner, context.model())
            .filter(unused -> !method.getModifiers().contains(Modifier.STATIC));
    Map<Element, TypeMirror> arguments = view.map(TypeArguments::of).orElseGet(HashMap::new);
    arguments.putAll(own);
    if (!hasWrittenArguments(path.getLeaf()) && !areMet(method, arguments, scan)) {
      Map<Element, TypeMirror> better =
          new Reinference(method, inference, path, Captures.of(scan, context), context)
              .improve(arguments, constraints, reporter(scan).evaluator());
      if (areMet(method, better, scan)) {
        arguments.putAll(better);
      }
    }
    for (TypeParameterElement parameter : constraints.constrainedIn(method)) {
      if (view.filter(TypeArguments::isRaw).isPresent()) {
        // A raw type with constraints of its own is reported where it is written.
        if (!constraints.areOn(owner)) {
          reporter(scan)
              .reportRawType("the raw type " + Describe.type(owner), parameter, path, path);
        }
      } else if (inference.isErased(parameter) && inference.candidates(parameter).isEmpty()) {
        reporter(scan).reportRawType("an argument of a raw type", parameter, path, path);
      } else {
        reporter(scan).check(parameter, arguments, path, path);
      }
    }
  }

  private boolean areMet(
      ExecutableElement method, Map<Element, TypeMirror> arguments, ClassScan scan) {
    return constraints.constrainedIn(method).stream()
        .allMatch(
            parameter -> {
              TypeMirror argument = arguments.get(parameter);
              return argument == null
                  || reporter(scan)
                      .validator()
                      .violations(argument, parameter, arguments)
                      .isEmpty();
            });
  }

  private static boolean hasWrittenArguments(Tree tree) {
    List<? extends Tree> written =
        tree instanceof MethodInvocationTree call
            ? call.getTypeArguments()
            : tree instanceof NewClassTree creation
                ? creation.getTypeArguments()
                : ((MemberReferenceTree) tree).getTypeArguments();
    return written != null && !written.isEmpty();
  }

  private TypeInference fromValues(
      List<? extends TypeParameterElement> variables,
      ExecutableElement method,
      List<? extends TypeMirror> values,
      ClassScan scan) {
    TypeInference inference =
        new TypeInference(variables, Captures.of(scan, context), context.model());
    inference.relateAll(
        InvocationTypes.parametersFor(method, values, context.model().types()),
        values,
        TypeInference.Relation.SUBTYPE);
    return inference;
  }

  /** Where Java would infer an intersection, one part that meets the constraints is enough. */
  private Map<Element, TypeMirror> bestOf(TypeInference inference, ClassScan scan) {
    Map<Element, TypeMirror> solved = inference.solve();
    Map<Element, TypeMirror> best = new HashMap<>(solved);
    for (Element variable : solved.keySet()) {
      inference.candidates(variable).stream()
          .filter(
              type ->
                  reporter(scan)
                      .validator()
                      .violations(type, (TypeParameterElement) variable, solved)
                      .isEmpty())
          .findFirst()
          .ifPresent(type -> best.put(variable, type));
    }
    return best;
  }

  private Map<Element, TypeMirror> explicit(
      ExecutableElement method,
      @Nullable List<? extends Tree> written,
      TreePath path,
      ClassScan scan) {
    return written == null
        ? Map.of()
        : TypeArguments.paired(method, typesOf(written, path, scan).orElse(List.of()));
  }

  private boolean isInside(ExecutableElement method, TreePath call) {
    return Stream.iterate(call, Objects::nonNull, TreePath::getParentPath)
        .anyMatch(
            path ->
                path.getLeaf() instanceof MethodTree
                    && method.equals(context.trees().getElement(path)));
  }

  private TypeMirror implicitReceiver(TreePath call, ExecutableElement method) {
    TypeElement owner = Methods.owner(method);
    for (TreePath path = call; path != null; path = path.getParentPath()) {
      if (path.getLeaf() instanceof ClassTree
          && context.trees().getElement(path) instanceof TypeElement type
          && constraints.methods().isSubtype(type, owner)) {
        return type.asType();
      }
    }
    return owner.asType();
  }

  /**
   * Whether the variable is nested in the type, as in {@code List<T>}. The result then has the
   * widened type as its argument.
   */
  private static boolean isWithin(TypeMirror type, Element variable) {
    return TypeParts.of(type).stream()
        .skip(1)
        .anyMatch(part -> part instanceof TypeVariable each && each.asElement().equals(variable));
  }

  private boolean isBoundOf(TypeMirror capture, @Nullable TypeMirror type) {
    return type != null
        && context.model().types().isSameType(((TypeVariable) capture).getUpperBound(), type);
  }

  /** {@code Shelf::new} infers the class's type arguments, as {@code new Shelf<>()} does. */
  private static boolean isDiamond(MemberReferenceTree reference) {
    return reference.getMode() == MemberReferenceTree.ReferenceMode.NEW
        && !(reference.getQualifierExpression() instanceof ParameterizedTypeTree);
  }

  private boolean isType(TreePath qualifier) {
    Element element = context.trees().getElement(qualifier);
    return !(qualifier.getLeaf() instanceof NewClassTree)
        && (element instanceof TypeElement || element instanceof TypeParameterElement);
  }

  private Optional<List<TypeMirror>> typesOf(
      List<? extends Tree> children, TreePath parent, ClassScan scan) {
    return InvocationTypes.typesOf(children, parent, Captures.of(scan, context), context);
  }

  private ViolationReporter reporter(ClassScan scan) {
    return ViolationReporter.of(scan, context, constraints);
  }
}
