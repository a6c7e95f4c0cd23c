package dev.precept.processor.permission;

import dev.precept.processor.model.Annotations;
import dev.precept.processor.model.Describe;
import dev.precept.processor.model.Hierarchy;
import dev.precept.processor.model.Methods;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.util.ElementFilter;

/** Recognises methods that a framework or the JVM calls, where no compiler checks the caller. */
public final class EntryPoints {
  private static final Map<String, String> SPRING =
      Map.ofEntries(
          Map.entry(
              "web.bind.annotation",
              "RequestMapping GetMapping PostMapping PutMapping PatchMapping DeleteMapping"
                  + " ExceptionHandler InitBinder ModelAttribute"),
          Map.entry("web.service.annotation", "HttpExchange"),
          Map.entry("messaging.handler.annotation", "MessageMapping MessageExceptionHandler"),
          Map.entry("messaging.simp.annotation", "SubscribeMapping"),
          Map.entry("messaging.rsocket.annotation", "ConnectMapping"),
          Map.entry("messaging.rsocket.service", "RSocketExchange"),
          Map.entry(
              "graphql.data.method.annotation",
              "SchemaMapping BatchMapping GraphQlExceptionHandler"),
          Map.entry("graphql.data.federation", "EntityMapping"),
          Map.entry("ws.server.endpoint.annotation", "PayloadRoot PayloadRoots"),
          Map.entry("ws.soap.server.endpoint.annotation", "SoapAction SoapActions"),
          Map.entry(
              "integration.annotation",
              "ServiceActivator Transformer Filter Router Splitter Aggregator InboundChannelAdapter"),
          Map.entry("pulsar.annotation", "PulsarListener PulsarListeners PulsarReader"),
          Map.entry(
              "boot.actuate.endpoint.annotation", "ReadOperation WriteOperation DeleteOperation"),
          Map.entry("jmx.export.annotation", "ManagedOperation ManagedAttribute ManagedMetric"),
          Map.entry("context.event", "EventListener"),
          Map.entry("transaction.event", "TransactionalEventListener"),
          Map.entry("jms.annotation", "JmsListener JmsListeners"),
          Map.entry("kafka.annotation", "KafkaListener KafkaListeners KafkaHandler DltHandler"),
          Map.entry("amqp.rabbit.annotation", "RabbitListener RabbitListeners RabbitHandler"),
          Map.entry("scheduling.annotation", "Scheduled Schedules"),
          Map.entry("context.annotation", "Bean"),
          Map.entry("beans.factory.annotation", "Autowired Value"));

  private static final Map<String, String> JAKARTA =
      Map.of(
          "ws.rs", "HttpMethod Path GET POST PUT PATCH DELETE HEAD OPTIONS",
          "websocket", "OnOpen OnMessage OnError OnClose",
          "jws", "WebMethod",
          "annotation", "PostConstruct PreDestroy Resource",
          "inject", "Inject",
          "enterprise.event", "Observes ObservesAsync",
          "enterprise.inject", "Produces Disposes",
          "interceptor", "AroundInvoke AroundTimeout AroundConstruct",
          "ejb", "Schedule Schedules Timeout PostActivate PrePassivate",
          "persistence",
              "PrePersist PostPersist PreUpdate PostUpdate PreRemove PostRemove PostLoad");

  private static final Set<String> ANNOTATIONS =
      Stream.of(
              qualify("org.springframework", SPRING),
              qualify("jakarta", JAKARTA),
              qualify("javax", JAKARTA))
          .flatMap(Set::stream)
          .collect(Collectors.toUnmodifiableSet());

  private static final Set<String> COMPONENT = Set.of("org.springframework.stereotype.Component");

  private static final Set<String> LAUNCHED = Set.of("main()", "main(String[])");
  private static final Set<String> SERIALIZATION =
      Set.of(
          "readObject(ObjectInputStream)",
          "writeObject(ObjectOutputStream)",
          "readObjectNoData()",
          "readResolve()",
          "writeReplace()");

  private EntryPoints() {}

  /** Who calls the method from outside, as the subject of a sentence. */
  public static Optional<String> callerOf(ExecutableElement method) {
    String signature =
        method.getParameters().stream()
            .map(parameter -> Describe.type(parameter.asType()))
            .collect(Collectors.joining(",", method.getSimpleName() + "(", ")"));
    if (LAUNCHED.contains(signature)
        && method.getReturnType().getKind() == TypeKind.VOID
        && !method.getModifiers().contains(Modifier.PRIVATE)) {
      return Optional.of("the JVM");
    }
    if (SERIALIZATION.contains(signature)) {
      return Optional.of("serialization");
    }
    Stream<AnnotationMirror> onParameters =
        method.getParameters().stream().flatMap(each -> each.getAnnotationMirrors().stream());
    return frameworkOf(
            Stream.concat(
                method.getAnnotationMirrors().stream(),
                onParameters.filter(EntryPoints::marksItsMethod)),
            ANNOTATIONS)
        .or(() -> containerOf(method));
  }

  /** Spring calls a component's only or no-argument constructor, even without an annotation. */
  private static Optional<String> containerOf(ExecutableElement method) {
    TypeElement type = Methods.owner(method);
    return method.getKind() == ElementKind.CONSTRUCTOR
            && (method.getParameters().isEmpty()
                || ElementFilter.constructorsIn(type.getEnclosedElements()).size() == 1)
        ? frameworkOf(type.getAnnotationMirrors().stream(), COMPONENT)
        : Optional.empty();
  }

  private static Optional<String> frameworkOf(
      Stream<? extends AnnotationMirror> annotations, Set<String> known) {
    return annotations
        .map(Annotations::typeOf)
        .filter(annotation -> isOrCarries(annotation, known))
        .findFirst()
        .map(annotation -> "the framework behind @" + annotation.getSimpleName());
  }

  /** CDI marks an observer or a disposer on its parameter. */
  private static boolean marksItsMethod(AnnotationMirror onParameter) {
    return Annotations.typeOf(onParameter).getQualifiedName().toString().contains(".enterprise.");
  }

  private static boolean isOrCarries(TypeElement annotation, Set<String> known) {
    Set<TypeElement> seen = new HashSet<>(List.of(annotation));
    Deque<TypeElement> pending = new ArrayDeque<>(seen);
    while (!pending.isEmpty()) {
      TypeElement next = pending.remove();
      if (known.contains(next.getQualifiedName().toString())) {
        return true;
      }
      if (!Hierarchy.isJdk(next)) {
        next.getAnnotationMirrors().stream()
            .map(Annotations::typeOf)
            .filter(seen::add)
            .forEach(pending::add);
      }
    }
    return false;
  }

  private static Set<String> qualify(String root, Map<String, String> namesByPackage) {
    Set<String> qualified = new HashSet<>();
    namesByPackage.forEach(
        (subpackage, names) ->
            Arrays.stream(names.split(" ", -1))
                .forEach(name -> qualified.add(root + "." + subpackage + "." + name)));
    return qualified;
  }
}
