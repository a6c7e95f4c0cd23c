package dev.precept.processor.resource;

import static java.util.stream.Collectors.joining;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.NameAllocator;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.WildcardTypeName;
import dev.precept.processor.generate.Round;
import dev.precept.processor.generate.StringLiteral;
import dev.precept.processor.generate.TypeNames;
import dev.precept.processor.model.Annotations;
import dev.precept.processor.model.Hierarchy;
import dev.precept.processor.model.Model;
import dev.precept.processor.model.Nesting;
import dev.precept.processor.model.Supertypes;
import dev.precept.processor.model.TypeParts;
import dev.precept.processor.model.Visibility;
import dev.precept.processor.path.Accessor;
import dev.precept.processor.path.PathReader;
import dev.precept.processor.permission.ResourceTypes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;

/** Writes {@code <Type>Resource}. None of its methods is a getter, so JSON and JPA ignore it. */
final class ResourceWriter {
  private static final ClassName SECURABLE = ClassName.get("dev.precept.access", "Securable");
  private static final ClassName SUBJECT = SECURABLE.peerClass("Subject");
  private static final ClassName HIBERNATE = ClassName.get("org.hibernate", "Hibernate");

  private final TypeElement source;
  private final Model model;
  private final TypeNames names;
  private final Values values;
  private final NameAllocator methodNames = new NameAllocator();

  ResourceWriter(TypeElement source, Round round) {
    this.source = source;
    this.model = round.model();
    this.names = round.typeNames(source);
    this.values = new Values(model);
  }

  TypeSpec write(List<RolePath> roles) {
    TypeSpec.Builder type =
        TypeSpec.interfaceBuilder(ResourceTypes.mixInName(source))
            .addJavadoc(
                "Says who has a role on a {@code $L}. No other type may implement it.\n",
                source.getSimpleName());
    if (Visibility.isPublic(source)) {
      type.addModifiers(Modifier.PUBLIC);
      ModuleElement module = model.elements().getModuleOf(source);
      if (module != null && !module.isUnnamed()) {
        names.noteWarning("exports");
      }
    }
    List<ClassName> inherited = inheritedMixIns();
    type.addSuperinterfaces(inherited.isEmpty() ? List.of(SECURABLE) : inherited);

    List<CodeBlock> tests = new ArrayList<>();
    List<MethodSpec> followers = new ArrayList<>();
    for (RolePath role : roles) {
      MethodSpec follower = follower(role);
      followers.add(follower);
      CodeBlock wanted =
          role.claim().isEmpty()
              ? CodeBlock.of("$T.of(subject.name())", Set.class)
              : CodeBlock.of("subject.claims($L)", StringLiteral.of(role.claim()));
      tests.add(
          CodeBlock.of(
              "(role.equals($L) && $N(resource, $L))",
              StringLiteral.of(role.role()),
              follower,
              wanted));
    }
    inherited.forEach(
        above -> tests.add(CodeBlock.of("$T.super.confersRole(role, subject)", above)));

    MethodSpec.Builder confers =
        MethodSpec.methodBuilder("confersRole")
            .addAnnotation(Override.class)
            .addModifiers(Modifier.PUBLIC, Modifier.DEFAULT)
            .returns(boolean.class)
            .addParameter(String.class, "role")
            .addParameter(SUBJECT, "subject");
    if (!roles.isEmpty()) {
      // A final class that does not implement this interface is not even castable from it.
      CodeBlock self =
          ResourceTypes.implementsMixIn(source)
              ? CodeBlock.of("this")
              : CodeBlock.of("($T) this", Object.class);
      confers.addStatement("var resource = ($T) $L", anyResource(), self);
    }
    confers.addStatement("return $L", tests.isEmpty() ? "false" : CodeBlock.join(tests, "\n|| "));
    return type.addMethod(confers.build())
        .addMethods(followers)
        .addAnnotation(names.suppression())
        .build();
  }

  /** Those of the nearest supertypes that have roles. */
  private List<ClassName> inheritedMixIns() {
    List<TypeElement> above =
        Hierarchy.of(source).stream()
            .skip(1)
            .filter(each -> !ResourceTypes.rolesOn(each).isEmpty())
            .toList();
    return above.stream()
        .filter(
            each ->
                above.stream()
                    .noneMatch(other -> !other.equals(each) && Hierarchy.of(other).contains(each)))
        .map(each -> ClassName.get(model.packageName(each), ResourceTypes.mixInName(each)))
        .toList();
  }

  private TypeName anyResource() {
    Map<Element, TypeName> wildcards = new HashMap<>();
    for (TypeMirror variable : TypeParts.argumentsOf(source.asType())) {
      wildcards.put(
          Nesting.declarationOf((TypeVariable) variable), WildcardTypeName.subtypeOf(Object.class));
    }
    return names.of(source.asType(), wildcards);
  }

  private MethodSpec follower(RolePath role) {
    NameAllocator locals = names.allocator();
    String resource = locals.newName("resource");
    String wanted = locals.newName("wanted");
    CodeBlock.Builder code = CodeBlock.builder();
    int blocks = 0;
    String value = resource;
    TypeMirror type = source.asType();
    for (int i = 0; i < role.steps().size(); i++) {
      Accessor step = role.steps().get(i);
      CodeBlock read = read(value, step);
      value = locals.newName(role.names().get(i));
      code.addStatement("var $L = $L", value, read);
      List<TypeMirror> layers = values.layersOf(step.type());
      for (int layer = 0; layer < layers.size(); layer++) {
        type = layers.get(layer);
        names.noteUse(type);
        if (!type.getKind().isPrimitive()) {
          code.beginControlFlow("if ($L != null)", value);
          blocks++;
        }
        if (layer + 1 < layers.size()) {
          String element = locals.newName(Values.isOptional(type) ? "present" : "element");
          if (Values.isOptional(type)) {
            code.addStatement("var $L = $L.orElse(null)", element, value);
          } else {
            code.beginControlFlow("for (var $L : $L)", element, value);
            blocks++;
          }
          value = element;
        }
      }
    }
    code.beginControlFlow("if ($L.contains($L))", wanted, textOf(value, type))
        .addStatement("return true");
    for (int open = 0; open <= blocks; open++) {
      code.endControlFlow();
    }
    return MethodSpec.methodBuilder(
            methodNames.newName(
                "matches" + role.names().stream().map(PathReader::capitalize).collect(joining())))
        .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
        .returns(boolean.class)
        .addParameter(anyResource(), resource)
        .addParameter(ParameterizedTypeName.get(Set.class, String.class), wanted)
        .addCode(code.addStatement("return false").build())
        .build();
  }

  /**
   * The fields of one of Hibernate's proxies are empty, so a field is read from the real entity.
   */
  private CodeBlock read(String receiver, Accessor step) {
    Element member = step.member();
    if (member == null) {
      return CodeBlock.of("$L.$L", receiver, step.java());
    }
    names.noteUse(member);
    boolean mayBeProxied =
        member.getKind().isField()
            && Supertypes.elementsOf(step.receiver()).stream().anyMatch(ResourceWriter::isEntity)
            && model.typeNamed(HIBERNATE.canonicalName(), source).isPresent();
    return mayBeProxied
        ? CodeBlock.of(
            "$T.unproxy($L, $T.class).$L",
            HIBERNATE,
            receiver,
            names.literal(step.receiver()),
            step.java())
        : CodeBlock.of("$L.$L", receiver, step.java());
  }

  private static boolean isEntity(TypeElement type) {
    return Stream.of("jakarta.persistence.", "javax.persistence.")
        .anyMatch(
            api ->
                Annotations.has(type, api + "Entity")
                    || Annotations.has(type, api + "MappedSuperclass"));
  }

  private static CodeBlock textOf(String value, TypeMirror type) {
    if (Supertypes.includes(type, "java.lang.String")) {
      return CodeBlock.of("$L", value);
    }
    return Supertypes.includes(type, "java.lang.Enum")
        ? CodeBlock.of("$L.name()", value)
        : CodeBlock.of("$T.valueOf($L)", String.class, value);
  }
}
