package dev.precept.builds;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.text.TextContentRenderer;

/** A Markdown file of the manual. */
record Page(Path file, Node document) {
  /**
   * A fenced block.
   *
   * @param line the line of its opening fence
   * @param from the file that a comment just before it names as its origin
   */
  record Block(String language, String text, int line, Optional<Path> from) {}

  private static final Pattern FROM = Pattern.compile("<!--\\s*from:\\s*(\\S+)\\s*-->");

  static Page read(Path file) throws IOException {
    Parser parser = Parser.builder().includeSourceSpans(IncludeSourceSpans.BLOCKS).build();
    return new Page(file, parser.parse(Files.readString(file)));
  }

  static Page readme() throws IOException {
    return read(Repository.ROOT.resolve("README.md"));
  }

  static List<Page> all() throws IOException {
    List<Page> pages = new ArrayList<>(List.of(readme()));
    pages.add(read(Repository.ROOT.resolve("CONTRIBUTING.md")));
    for (Path file : Repository.files(Repository.ROOT.resolve("docs"), ".md")) {
      pages.add(read(file));
    }
    return pages;
  }

  List<Block> blocks() {
    return nodes(FencedCodeBlock.class).map(Page::block).toList();
  }

  /** The blocks between that heading and the next. */
  List<Block> blocksUnder(String title) {
    return nodes(Heading.class)
        .filter(heading -> titleOf(heading).equals(title))
        .flatMap(heading -> Stream.iterate(heading.getNext(), Page::isInSection, Node::getNext))
        .filter(FencedCodeBlock.class::isInstance)
        .map(node -> block((FencedCodeBlock) node))
        .toList();
  }

  /** The destinations of the links and images that stay within the repository. */
  List<String> relativeLinks() {
    return Stream.concat(
            nodes(Link.class).map(Link::getDestination),
            nodes(Image.class).map(Image::getDestination))
        .filter(to -> !to.contains(":"))
        .toList();
  }

  /** The titles of the second-level headings. */
  List<String> sections() {
    return nodes(Heading.class).filter(each -> each.getLevel() == 2).map(Page::titleOf).toList();
  }

  /** The fragments that GitHub gives the headings. */
  List<String> anchors() {
    return nodes(Heading.class)
        .map(Page::titleOf)
        .map(title -> title.toLowerCase(Locale.ROOT).replaceAll("[^\\w -]", "").replace(' ', '-'))
        .toList();
  }

  @Override
  public String toString() {
    return Repository.ROOT.relativize(file).toString();
  }

  private static String titleOf(Heading heading) {
    // The renderer puts code in quotation marks.
    return TextContentRenderer.builder().build().render(heading).strip().replace("\"", "");
  }

  private static boolean isInSection(Node node) {
    return node != null && !(node instanceof Heading);
  }

  private static Block block(FencedCodeBlock fenced) {
    Matcher from =
        FROM.matcher(fenced.getPrevious() instanceof HtmlBlock html ? html.getLiteral() : "");
    return new Block(
        fenced.getInfo(),
        fenced.getLiteral(),
        fenced.getSourceSpans().get(0).getLineIndex() + 1,
        from.find() ? Optional.of(Repository.ROOT.resolve(from.group(1))) : Optional.empty());
  }

  private <T extends Node> Stream<T> nodes(Class<T> kind) {
    return within(document).filter(kind::isInstance).map(kind::cast);
  }

  private static Stream<Node> within(Node parent) {
    return Stream.iterate(parent.getFirstChild(), child -> child != null, Node::getNext)
        .flatMap(child -> Stream.concat(Stream.of(child), within(child)));
  }
}
