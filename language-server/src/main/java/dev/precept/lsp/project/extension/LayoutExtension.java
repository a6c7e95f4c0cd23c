package dev.precept.lsp.project.extension;

import static java.util.stream.Collectors.toSet;

import dev.precept.lsp.project.extension.MavenModule.Dependency;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javax.inject.Inject;
import org.apache.maven.AbstractMavenLifecycleParticipant;
import org.apache.maven.MavenExecutionException;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.project.DefaultDependencyResolutionRequest;
import org.apache.maven.project.DependencyResolutionException;
import org.apache.maven.project.DependencyResolutionResult;
import org.apache.maven.project.MavenProject;
import org.apache.maven.project.ProjectDependenciesResolver;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.graph.DependencyNode;
import org.eclipse.aether.resolution.ArtifactRequest;
import org.eclipse.aether.resolution.ArtifactResolutionException;
import org.eclipse.aether.resolution.ArtifactResult;
import org.eclipse.aether.util.graph.visitor.PreorderNodeListGenerator;

/**
 * Reports the build's modules and stops it before any plugin runs. A plugin could not do this job:
 * Maven resolves a plugin's dependencies first, which fails until the sibling modules are built.
 */
final class LayoutExtension extends AbstractMavenLifecycleParticipant {
  private static final Set<String> MAIN_SCOPES = Set.of("compile", "provided", "system");

  private final ProjectDependenciesResolver resolver;
  private final RepositorySystem repositories;

  @Inject
  LayoutExtension(ProjectDependenciesResolver resolver, RepositorySystem repositories) {
    this.resolver = resolver;
    this.repositories = repositories;
  }

  @Override
  public void afterProjectsRead(MavenSession session) throws MavenExecutionException {
    Set<String> reactor =
        session.getAllProjects().stream().map(LayoutExtension::id).collect(toSet());
    MavenModule[] modules =
        session.getAllProjects().stream()
            .map(project -> describe(project, session, reactor))
            .toArray(MavenModule[]::new);
    Path report = Path.of(System.getenv(MavenModule.REPORT_VARIABLE));
    try (var out = new ObjectOutputStream(Files.newOutputStream(report))) {
      out.writeObject(modules);
    } catch (IOException e) {
      throw new MavenExecutionException("Cannot write " + report, e);
    }
    throw new MavenExecutionException("Precept has read the project", report.toFile());
  }

  private MavenModule describe(MavenProject project, MavenSession session, Set<String> reactor) {
    // Only the graph is asked for here: a partial one is still worth resolving.
    var request =
        new DefaultDependencyResolutionRequest(project, session.getRepositorySession())
            .setResolutionFilter((node, parents) -> false);
    DependencyResolutionResult graph;
    String failure = "";
    try {
      graph = resolver.resolve(request);
    } catch (DependencyResolutionException e) {
      graph = e.getResult();
      failure = reason(graph.getCollectionErrors(), e.toString());
    }
    var nodes = new PreorderNodeListGenerator();
    if (graph.getDependencyGraph() != null) {
      graph.getDependencyGraph().accept(nodes);
    }
    return new MavenModule(
        id(project),
        poms(project),
        CompilationReader.read(project, session, /* tests= */ false),
        CompilationReader.read(project, session, /* tests= */ true),
        resolve(nodes.getNodes(), session, reactor),
        failure);
  }

  private List<Dependency> resolve(
      List<DependencyNode> nodes, MavenSession session, Set<String> reactor) {
    List<DependencyNode> jars =
        nodes.stream().filter(node -> isOnClassPath(node.getArtifact())).toList();
    List<ArtifactRequest> requests =
        jars.stream()
            .filter(node -> !reactor.contains(id(node.getArtifact())))
            .map(ArtifactRequest::new)
            .toList();
    var results = download(requests, session).iterator();
    List<Dependency> dependencies = new ArrayList<>();
    for (DependencyNode node : jars) {
      Artifact artifact = node.getArtifact();
      String file = "";
      String failure = "";
      if (!reactor.contains(id(artifact))) {
        ArtifactResult result = results.next();
        if (result.isResolved()) {
          file = result.getArtifact().getFile().getAbsolutePath();
        } else {
          failure = reason(result.getExceptions(), "Could not find " + artifact);
        }
      }
      boolean testsOnly = !MAIN_SCOPES.contains(node.getDependency().getScope());
      dependencies.add(
          new Dependency(id(artifact), artifact.getClassifier(), testsOnly, file, failure));
    }
    return dependencies;
  }

  private List<ArtifactResult> download(List<ArtifactRequest> requests, MavenSession session) {
    try {
      return repositories.resolveArtifacts(session.getRepositorySession(), requests);
    } catch (ArtifactResolutionException e) {
      return e.getResults();
    }
  }

  private static boolean isOnClassPath(Artifact artifact) {
    return artifact.getExtension().equals("jar")
        || Boolean.parseBoolean(artifact.getProperty("constitutesBuildPath", "false"));
  }

  private static List<String> poms(MavenProject project) {
    List<String> poms = new ArrayList<>();
    for (MavenProject at = project; at != null && at.getFile() != null; at = at.getParent()) {
      poms.add(at.getFile().getAbsolutePath());
    }
    return poms;
  }

  private static String reason(List<Exception> causes, String otherwise) {
    String message = causes.isEmpty() ? null : causes.get(0).getMessage();
    return message == null ? otherwise : message;
  }

  private static String id(MavenProject project) {
    return String.join(":", project.getGroupId(), project.getArtifactId(), project.getVersion());
  }

  private static String id(Artifact artifact) {
    return String.join(
        ":", artifact.getGroupId(), artifact.getArtifactId(), artifact.getBaseVersion());
  }
}
