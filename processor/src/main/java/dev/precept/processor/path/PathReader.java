package dev.precept.processor.path;

import dev.precept.processor.diagnostic.Spelling;
import dev.precept.processor.diagnostic.Text;
import dev.precept.processor.model.Describe;
import dev.precept.processor.model.Hierarchy;
import dev.precept.processor.model.Model;
import dev.precept.processor.model.Nesting;
import dev.precept.processor.model.Supertypes;
import dev.precept.processor.model.TypeParts;
import dev.precept.processor.model.Visibility;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.ElementFilter;

/** Resolves each step of a key's path to a component, getter, method or field. */
public final class PathReader {
  private static final int MOST_NAMES_LISTED = 8;

  private final PathContext context;
  private final Model model;

  public PathReader(PathContext context) {
    this.context = context;
    this.model = context.model();
  }

  /**
   * Resolves each name of the path to a field or getter.
   *
   * @param unwrap gives the type that the next step reads from, for a step's own type and the next
   *     name
   */
  public List<Accessor> read(
      TypeMirror start, List<String> path, BiFunction<TypeMirror, String, TypeMirror> unwrap)
      throws InvalidKeyException {
    List<Accessor> steps = new ArrayList<>();
    TypeMirror receiver = start;
    context.useType(receiver);
    for (String name : path) {
      try {
        steps.add(step(receiver, name));
      } catch (InvalidKeyException mistake) {
        throw mistake.inWord(steps.size());
      }
      TypeMirror result = steps.get(steps.size() - 1).type();
      context.useType(result);
      receiver = unwrap.apply(result, steps.size() < path.size() ? path.get(steps.size()) : "");
      context.useType(receiver);
    }
    return steps;
  }

  /**
   * The first usable member of that name. If there is none, the error is about the best candidate.
   */
  private Accessor step(TypeMirror receiver, String name) throws InvalidKeyException {
    if (receiver.getKind() == TypeKind.ARRAY && name.equals("length")) {
      return new Accessor(null, receiver, model.types().getPrimitiveType(TypeKind.INT));
    }
    List<Element> members = membersOf(receiver);
    List<Element> candidates = candidates(members, name);
    for (Element candidate : candidates) {
      if (obstacle(candidate, receiver).isEmpty()) {
        if (candidate instanceof ExecutableElement method) {
          context.requireNoPermission(method, Hierarchy.element(holder(method, receiver)));
        } else {
          context.noteFieldRead();
        }
        return new Accessor(candidate, receiver, valueType(candidate, receiver));
      }
    }
    throw candidates.stream()
        .flatMap(candidate -> obstacle(candidate, receiver).stream())
        .findFirst()
        .orElseGet(() -> unknown(receiver, name, members));
  }

  private List<Element> membersOf(TypeMirror receiver) {
    Set<TypeElement> owners = new LinkedHashSet<>(Supertypes.elementsOf(receiver));
    if (!owners.isEmpty()) {
      owners.add(model.objectClass());
    }
    List<Element> members = new ArrayList<>();
    for (TypeElement owner : owners) {
      members.addAll(ElementFilter.methodsIn(owner.getEnclosedElements()));
      members.addAll(ElementFilter.fieldsIn(owner.getEnclosedElements()));
    }
    return members;
  }

  private List<Element> candidates(List<Element> members, String name) {
    List<Element> candidates = new ArrayList<>();
    method(members, name).filter(PathReader::isComponent).ifPresent(candidates::add);
    method(members, "get" + capitalize(name)).ifPresent(candidates::add);
    method(members, "is" + capitalize(name))
        .filter(getter -> isBoolean(getter.getReturnType()))
        .ifPresent(candidates::add);
    method(members, name).ifPresent(candidates::add);
    named(ElementFilter.fieldsIn(members), name).findFirst().ifPresent(candidates::add);
    named(ElementFilter.methodsIn(members), name).forEach(candidates::add);
    return candidates;
  }

  /** Of the methods without parameters that have the name, the one that a call would reach. */
  private Optional<ExecutableElement> method(List<Element> members, String name) {
    return named(ElementFilter.methodsIn(members), name)
        .filter(method -> method.getParameters().isEmpty())
        .reduce((nearer, further) -> refines(further, nearer) ? further : nearer);
  }

  private boolean refines(ExecutableElement method, ExecutableElement other) {
    TypeMirror result = model.types().erasure(method.getReturnType());
    TypeMirror otherResult = model.types().erasure(other.getReturnType());
    return model.elements().overrides(method, other, Nesting.nearestType(method))
        || (other.getModifiers().contains(Modifier.ABSTRACT)
            && !model.types().isSameType(result, otherResult)
            && model.types().isSubtype(result, otherResult));
  }

  private Optional<InvalidKeyException> obstacle(Element member, TypeMirror receiver) {
    if (member.getModifiers().contains(Modifier.STATIC)) {
      return refuse(
          member, "is static, so it is the same for every value", "name an instance member");
    }
    if (member instanceof ExecutableElement method) {
      if (!method.getParameters().isEmpty()) {
        return refuse(member, "takes arguments", "name a method that takes none");
      }
      if (method.getReturnType().getKind() == TypeKind.VOID) {
        return refuse(member, "returns nothing", "name a method that returns the value to compare");
      }
      for (TypeMirror thrown : ((ExecutableType) asMember(member, receiver)).getThrownTypes()) {
        if (!Supertypes.includes(thrown, "java.lang.RuntimeException")
            && !Supertypes.includes(thrown, "java.lang.Error")) {
          return refuse(
              member,
              "throws " + Describe.type(thrown) + ", which " + context.use.code + " cannot",
              "name a method that throws no checked exception");
        }
      }
    }
    if (!Visibility.isOpen(member, context.packageName(), model)) {
      return refuse(
          member,
          "is " + context.describeInaccessible(member),
          "make it " + context.neededAccess(member) + ", or add a getter that is");
    }
    return Optional.empty();
  }

  private static Optional<InvalidKeyException> refuse(Element member, String problem, String fix) {
    String name =
        member instanceof ExecutableElement method
            ? Describe.method(method)
            : Describe.type(Nesting.nearestType(member)) + "." + member.getSimpleName();
    return Optional.of(new InvalidKeyException(name + " " + problem, fix));
  }

  private InvalidKeyException unknown(TypeMirror receiver, String name, List<Element> members) {
    SortedSet<String> keys = new TreeSet<>();
    SortedSet<String> spellings = new TreeSet<>();
    for (Element member : members) {
      if (!Nesting.nearestType(member).equals(model.objectClass())
          && obstacle(member, receiver).isEmpty()) {
        keys.add(propertyName(member));
        spellings.add(member.getSimpleName().toString());
      }
    }
    if (receiver.getKind() == TypeKind.ARRAY) {
      keys.add("length");
    }
    keys.removeAll(List.of("hashCode", "toString"));
    spellings.addAll(keys);
    List<String> nearest = Spelling.nearest(name, spellings);
    return new InvalidKeyException(
            Describe.type(receiver)
                + " has no component, getter, method or field "
                + Text.quote(name),
            Spelling.advice(nearest, choices(receiver, keys)))
        .suggesting(nearest);
  }

  private static String choices(TypeMirror receiver, SortedSet<String> keys) {
    if (receiver.getKind().isPrimitive()) {
      return "end the path at the " + Describe.type(receiver);
    }
    return keys.isEmpty() || keys.size() > MOST_NAMES_LISTED
        ? "name a member of " + Describe.type(receiver) + " that is not private"
        : "name " + Text.join(List.copyOf(keys), "or");
  }

  private TypeMirror valueType(Element member, TypeMirror receiver) {
    TypeMirror declared = resultOf(member.asType());
    if (member instanceof ExecutableElement method
        && TypeParts.of(declared).stream()
            .anyMatch(
                part ->
                    part instanceof TypeVariable variable
                        && method.getTypeParameters().contains(Nesting.declarationOf(variable)))) {
      // Nothing at the call says what the method's own type variables are.
      return model.objectClass().asType();
    }
    TypeMirror seen = resultOf(asMember(member, receiver));
    if (seen instanceof WildcardType wildcard && wildcard.getExtendsBound() == null) {
      // "?" still has the bound that its type parameter declares.
      return Supertypes.classesOf(declared).stream()
          .filter(bound -> !TypeParts.hasPart(bound, TypeKind.TYPEVAR))
          .map(TypeMirror.class::cast)
          .findFirst()
          .orElseGet(() -> Supertypes.readable(seen, model));
    }
    return Supertypes.readable(seen, model);
  }

  private static TypeMirror resultOf(TypeMirror memberType) {
    return memberType instanceof ExecutableType method ? method.getReturnType() : memberType;
  }

  private TypeMirror asMember(Element member, TypeMirror receiver) {
    TypeElement owner = Nesting.nearestType(member);
    // Where nothing is substituted, asMemberOf would only lose annotations, and only in javac.
    return owner.equals(model.objectClass()) || model.types().isSameType(receiver, owner.asType())
        ? member.asType()
        : model.types().asMemberOf(holder(member, receiver), member);
  }

  /** The receiver, or the one of its bounds that has the member. */
  private static DeclaredType holder(Element member, TypeMirror receiver) {
    List<DeclaredType> bounds = Supertypes.classesOf(receiver);
    return bounds.stream()
        .filter(bound -> Supertypes.elementsOf(bound).contains(Nesting.nearestType(member)))
        .findFirst()
        .orElse(bounds.get(0));
  }

  private static <E extends Element> Stream<E> named(List<E> members, String name) {
    return members.stream().filter(member -> member.getSimpleName().contentEquals(name));
  }

  private static boolean isComponent(ExecutableElement method) {
    return Nesting.nearestType(method).getRecordComponents().stream()
        .anyMatch(component -> component.getSimpleName().contentEquals(method.getSimpleName()));
  }

  private static boolean isBoolean(TypeMirror type) {
    return type.getKind() == TypeKind.BOOLEAN || Supertypes.includes(type, "java.lang.Boolean");
  }

  /** "city" for {@code getCity()}, and otherwise the member's own name. */
  private static String propertyName(Element member) {
    String name = member.getSimpleName().toString();
    if (member instanceof ExecutableElement method && !isComponent(method)) {
      String prefix = name.startsWith("is") && isBoolean(method.getReturnType()) ? "is" : "get";
      if (name.matches(prefix + "\\p{Lu}.*")) {
        String rest = name.substring(prefix.length());
        return rest.matches("\\p{Lu}{2}.*")
            ? rest
            : Character.toLowerCase(rest.charAt(0)) + rest.substring(1);
      }
    }
    return name;
  }

  public static String capitalize(String name) {
    return Character.toUpperCase(name.charAt(0)) + name.substring(1);
  }
}
