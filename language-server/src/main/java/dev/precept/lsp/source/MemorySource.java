package dev.precept.lsp.source;

import java.nio.file.Path;
import javax.tools.SimpleJavaFileObject;

/** Text that javac takes for the content of a source file. */
public class MemorySource extends SimpleJavaFileObject {
  private static final char BYTE_ORDER_MARK = 0xFEFF;

  private final String text;

  public MemorySource(Path file, String text) {
    super(file.toUri(), Kind.SOURCE);
    this.text = withoutByteOrderMark(text);
  }

  /** javac refuses the mark, and a space in its place keeps every offset. */
  protected static String withoutByteOrderMark(String text) {
    return text.isEmpty() || text.charAt(0) != BYTE_ORDER_MARK ? text : ' ' + text.substring(1);
  }

  @Override
  public String getCharContent(boolean ignoreEncodingErrors) {
    return text;
  }
}
