package dev.precept.processor.permission;

import java.util.Collection;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The annotations, supertypes and signatures that mark code as called by a framework or the JVM. It
 * uses no compiler API, so it works for class files as well as for sources.
 *
 * <p>An annotation also counts as a meta-annotation, and inside the container that repeats it. The
 * table therefore lists no containers.
 */
public final class EntryPointTable {
  /** What a name means. One name may have several roles. */
  public enum Role {
    /** An annotation on a method or constructor that a framework calls. */
    CALLED,
    /** One of those that only wires the application up, converts data or hooks into other work. */
    WIRING,
    /** An annotation on a parameter of such a method or constructor. */
    PARAMETER,
    /** An annotation on a type whose public instance methods are all called. */
    SERVICE,
    /** An annotation on a class that a container makes, with arguments if need be. */
    COMPONENT,
    /** An annotation on a class that is made through its no-argument constructor. */
    INSTANTIATED,
    /** A supertype of classes that are made through their no-argument constructor. */
    INSTANTIATED_SUPERTYPE,
    /**
     * An annotation on an interface method that is an entry point only if a controller implements
     * it.
     */
    EXCHANGE,
    /** An annotation on a class that serves the {@link #EXCHANGE} methods that it has. */
    CONTROLLER,
    /** An annotation that makes a method a request mapping of Spring MVC. */
    MAPPING,
    /** An annotation on a type that the framework implements, and the application calls. */
    CLIENT
  }

  private static final String SPRING = "org.springframework.";
  private static final String MICRONAUT = "io.micronaut.";
  private static final String QUARKUS = "io.quarkus.";
  private static final String MICROPROFILE = "org.eclipse.microprofile.";

  private static final Set<String> LAUNCHER =
      Set.of(
          "main()",
          "main(java.lang.String[])",
          "premain(java.lang.String,java.lang.instrument.Instrumentation)",
          "agentmain(java.lang.String,java.lang.instrument.Instrumentation)");
  private static final Set<String> SERIALIZATION =
      Set.of(
          "readObject(java.io.ObjectInputStream)",
          "writeObject(java.io.ObjectOutputStream)",
          "readObjectNoData()",
          "readResolve()",
          "writeReplace()");

  private final Map<Role, Set<String>> names = new EnumMap<>(Role.class);

  /** The built-in names, and the user's own annotations by their canonical names. */
  public EntryPointTable(Collection<String> own) {
    addSpringWeb();
    addSpringMessaging();
    addSpringContainer();
    addSpringProjects();
    addEnterprise("jakarta.");
    addEnterprise("javax.");
    addMicronaut();
    addQuarkus();
    addJackson();
    add(Role.SERVICE, "javax.management", "MXBean");
    add(Role.INSTANTIATED, "com.google.auto.service", "AutoService");
    add(Role.INSTANTIATED_SUPERTYPE, "java.io", "Externalizable");
    add(Role.INSTANTIATED_SUPERTYPE, "javafx.application", "Application");
    for (Role role : List.of(Role.CALLED, Role.PARAMETER, Role.SERVICE, Role.COMPONENT)) {
      names.computeIfAbsent(role, unused -> new HashSet<>()).addAll(own);
    }
  }

  /** The table without the names that have that role. */
  static EntryPointTable without(Role role, Collection<String> own) {
    EntryPointTable table = new EntryPointTable(own);
    Set<String> dropped = Set.copyOf(table.names.getOrDefault(role, Set.of()));
    table.names.values().forEach(names -> names.removeAll(dropped));
    return table;
  }

  public boolean has(Role role, String canonicalName) {
    return names.getOrDefault(role, Set.of()).contains(canonicalName);
  }

  /** Takes a name with erased parameter types, as in {@code main(java.lang.String[])}. */
  public static boolean isLaunched(String signature) {
    return LAUNCHER.contains(signature);
  }

  /** Takes a signature as {@link #isLaunched} does. */
  public static boolean isSerializationHook(String signature) {
    return SERIALIZATION.contains(signature);
  }

  private void addSpringWeb() {
    String mappings = "RequestMapping GetMapping PostMapping PutMapping PatchMapping DeleteMapping";
    add(Role.MAPPING, SPRING + "web.bind.annotation", mappings);
    add(Role.MAPPING, SPRING + "web.service.annotation", "HttpExchange");
    called(SPRING + "web.bind.annotation", mappings);
    wiring(SPRING + "web.bind.annotation", "ExceptionHandler InitBinder ModelAttribute");
    called(SPRING + "graphql.data.method.annotation", "SchemaMapping BatchMapping");
    wiring(SPRING + "graphql.data.method.annotation", "GraphQlExceptionHandler");
    called(SPRING + "graphql.data.federation", "EntityMapping");
    called(SPRING + "ws.server.endpoint.annotation", "PayloadRoot");
    called(SPRING + "ws.soap.server.endpoint.annotation", "SoapAction");
    called(SPRING + "ws.soap.addressing.server.annotation", "Action");
    called(
        SPRING + "boot.actuate.endpoint.annotation",
        "ReadOperation WriteOperation DeleteOperation");
    add(Role.EXCHANGE, SPRING + "web.service.annotation", "HttpExchange");
    add(Role.EXCHANGE, SPRING + "messaging.rsocket.service", "RSocketExchange");
    add(Role.CONTROLLER, SPRING + "stereotype", "Controller");
    add(Role.CONTROLLER, SPRING + "web.bind.annotation", "RestController");
    add(Role.CONTROLLER, SPRING + "data.rest.webmvc", "BasePathAwareController");
    add(Role.CLIENT, SPRING + "cloud.openfeign", "FeignClient");
  }

  private void addSpringMessaging() {
    called(SPRING + "messaging.handler.annotation", "MessageMapping");
    wiring(SPRING + "messaging.handler.annotation", "MessageExceptionHandler");
    called(SPRING + "messaging.simp.annotation", "SubscribeMapping");
    called(SPRING + "messaging.rsocket.annotation", "ConnectMapping");
    called(
        SPRING + "integration.annotation",
        "ServiceActivator Transformer Filter Router Splitter Aggregator InboundChannelAdapter"
            + " CorrelationStrategy ReleaseStrategy");
    called(SPRING + "pulsar.annotation", "PulsarListener PulsarReader");
    called(SPRING + "jms.annotation", "JmsListener");
    called(SPRING + "kafka.annotation", "KafkaListener KafkaHandler DltHandler");
    called(SPRING + "amqp.rabbit.annotation", "RabbitListener RabbitHandler");
  }

  private void addSpringContainer() {
    called(SPRING + "jmx.export.annotation", "ManagedOperation ManagedAttribute ManagedMetric");
    called(SPRING + "context.event", "EventListener");
    called(SPRING + "transaction.event", "TransactionalEventListener");
    called(SPRING + "scheduling.annotation", "Scheduled");
    wiring(SPRING + "context.annotation", "Bean");
    wiring(SPRING + "beans.factory.annotation", "Autowired Value");
    wiring(SPRING + "boot.context.properties.bind", "ConstructorBinding");
    add(Role.COMPONENT, SPRING + "stereotype", "Component");
    add(Role.COMPONENT, SPRING + "boot.context.properties", "ConfigurationProperties");
  }

  private void addSpringProjects() {
    wiring(
        SPRING + "data.rest.core.annotation",
        "HandleBeforeCreate HandleAfterCreate HandleBeforeSave HandleAfterSave HandleBeforeDelete"
            + " HandleAfterDelete HandleBeforeLinkSave HandleAfterLinkSave HandleBeforeLinkDelete"
            + " HandleAfterLinkDelete");
    add(Role.SERVICE, SPRING + "data.rest.core.config", "Projection");
    wiring(SPRING + "data.annotation", "PersistenceCreator");
    wiring(SPRING + "data.domain", "DomainEvents AfterDomainEventPublication");
    called(SPRING + "ai.tool.annotation", "Tool");
    called(
        SPRING + "ai.mcp.annotation",
        "McpTool McpResource McpPrompt McpComplete McpElicitation McpLogging McpProgress"
            + " McpSampling McpToolListChanged McpResourceListChanged McpPromptListChanged");
    called(SPRING + "shell.core.command.annotation", "Command");
    called(SPRING + "shell.command.annotation", "Command ExceptionResolver");
    called(SPRING + "shell.standard", "ShellMethod ShellMethodAvailability");
    wiring(
        SPRING + "batch.core.annotation",
        "BeforeJob AfterJob BeforeStep AfterStep BeforeChunk AfterChunk AfterChunkError"
            + " OnChunkError BeforeRead AfterRead OnReadError BeforeProcess AfterProcess"
            + " OnProcessError BeforeWrite AfterWrite OnWriteError OnSkipInRead OnSkipInProcess"
            + " OnSkipInWrite");
    wiring(SPRING + "retry.annotation", "Recover");
  }

  private void addEnterprise(String root) {
    called(root + "ws.rs", "HttpMethod Path GET POST PUT PATCH DELETE HEAD OPTIONS");
    wiring(root + "ws.rs.core", "Context");
    called(root + "websocket", "OnOpen OnMessage OnError OnClose");
    called(root + "jws", "WebMethod");
    wiring(root + "annotation", "PostConstruct PreDestroy Resource");
    wiring(root + "inject", "Inject");
    wiring(root + "enterprise.inject", "Produces");
    wiring(root + "interceptor", "AroundInvoke AroundTimeout AroundConstruct");
    called(root + "ejb", "Schedule Timeout");
    wiring(
        root + "ejb",
        "EJB PostActivate PrePassivate AfterBegin BeforeCompletion" + " AfterCompletion");
    wiring(
        root + "persistence",
        "PrePersist PostPersist PreUpdate PostUpdate PreRemove PostRemove PostLoad"
            + " PersistenceContext PersistenceUnit");
    wiring(root + "json.bind.annotation", "JsonbCreator JsonbProperty");
    wiring(root + "xml.bind.annotation", "XmlElement XmlAttribute XmlValue");
    add(Role.PARAMETER, root + "enterprise.event", "Observes ObservesAsync");
    add(Role.PARAMETER, root + "enterprise.inject", "Disposes");
    add(Role.SERVICE, root + "jws", "WebService");
    add(Role.SERVICE, root + "ejb", "Remote");
    add(Role.COMPONENT, root + "inject", "Named Singleton Scope");
    add(Role.COMPONENT, root + "enterprise.context", "NormalScope");
    add(Role.COMPONENT, root + "enterprise.inject", "Stereotype");
    add(Role.COMPONENT, root + "ws.rs", "Path");
    add(Role.COMPONENT, root + "ws.rs.ext", "Provider");
    add(Role.INSTANTIATED, root + "ejb", "Stateless Stateful Singleton MessageDriven");
    add(Role.INSTANTIATED, root + "interceptor", "Interceptor");
    add(Role.INSTANTIATED, root + "jws", "WebService");
    add(Role.INSTANTIATED, root + "xml.ws", "WebServiceProvider");
    add(Role.INSTANTIATED, root + "xml.bind.annotation", "XmlRootElement");
    add(Role.INSTANTIATED, root + "persistence", "Entity Embeddable Converter");
    add(Role.INSTANTIATED, root + "servlet.annotation", "WebServlet WebFilter WebListener");
    add(Role.INSTANTIATED, root + "websocket.server", "ServerEndpoint");
    add(Role.INSTANTIATED_SUPERTYPE, root + "servlet", "Servlet Filter");
    add(Role.INSTANTIATED_SUPERTYPE, root + "ws.rs.core", "Application");
  }

  private void addMicronaut() {
    called(
        MICRONAUT + "http.annotation",
        "HttpMethodMapping Get Post Put Patch Delete Head Options Trace CustomHttpMethod");
    wiring(MICRONAUT + "http.annotation", "Error RequestFilter ResponseFilter");
    called(MICRONAUT + "websocket.annotation", "OnOpen OnMessage OnError OnClose");
    called(MICRONAUT + "management.endpoint.annotation", "Read Write Delete");
    called(MICRONAUT + "scheduling.annotation", "Scheduled");
    called(MICRONAUT + "runtime.event.annotation", "EventListener");
    wiring(MICRONAUT + "context.annotation", "Bean EachBean ConfigurationInject Value Property");
    wiring(MICRONAUT + "core.annotation", "Creator");
    called(MICRONAUT + "configuration.kafka.annotation", "Topic");
    add(Role.SERVICE, MICRONAUT + "configuration.kafka.annotation", "Topic");
    add(Role.COMPONENT, MICRONAUT + "context.annotation", "Bean DefaultScope Factory");
    add(Role.CLIENT, MICRONAUT + "http.client.annotation", "Client");
    add(Role.CLIENT, MICRONAUT + "configuration.kafka.annotation", "KafkaClient");
  }

  private void addQuarkus() {
    called(QUARKUS + "runtime", "Startup Shutdown ShutdownDelayInitiated");
    called(QUARKUS + "scheduler", "Scheduled");
    called(QUARKUS + "vertx", "ConsumeEvent");
    called(QUARKUS + "vertx.web", "Route");
    wiring(QUARKUS + "vertx.web", "RouteFilter");
    called(QUARKUS + "funqy", "Funq");
    called(
        QUARKUS + "websockets.next",
        "OnOpen OnTextMessage OnBinaryMessage OnPingMessage OnPongMessage OnError OnClose");
    wiring(
        "org.jboss.resteasy.reactive.server",
        "ServerExceptionMapper ServerRequestFilter ServerResponseFilter");
    called(MICROPROFILE + "reactive.messaging", "Incoming Outgoing");
    called(MICROPROFILE + "graphql", "Query Mutation");
    add(Role.PARAMETER, MICROPROFILE + "graphql", "Source");
    add(Role.COMPONENT, MICROPROFILE + "graphql", "GraphQLApi");
    add(Role.COMPONENT, QUARKUS + "runtime", "Startup");
    add(Role.COMPONENT, QUARKUS + "websockets.next", "WebSocket");
    add(Role.CLIENT, MICROPROFILE + "rest.client.inject", "RegisterRestClient");
  }

  private void addJackson() {
    wiring(
        "com.fasterxml.jackson.annotation",
        "JsonProperty JsonGetter JsonSetter JsonAnyGetter JsonAnySetter JsonValue JsonKey"
            + " JsonCreator JacksonInject JsonView JsonFormat JsonUnwrapped JsonRawValue JsonMerge"
            + " JsonManagedReference JsonBackReference");
    wiring("com.fasterxml.jackson.databind.annotation", "JsonSerialize JsonDeserialize");
    wiring("tools.jackson.databind.annotation", "JsonSerialize JsonDeserialize");
    add(Role.PARAMETER, "com.fasterxml.jackson.annotation", "JsonProperty JacksonInject");
  }

  private void wiring(String packageName, String simpleNames) {
    called(packageName, simpleNames);
    add(Role.WIRING, packageName, simpleNames);
  }

  private void called(String packageName, String simpleNames) {
    add(Role.CALLED, packageName, simpleNames);
  }

  private void add(Role role, String packageName, String simpleNames) {
    for (String name : simpleNames.split(" ", -1)) {
      names.computeIfAbsent(role, unused -> new HashSet<>()).add(packageName + "." + name);
    }
  }
}
