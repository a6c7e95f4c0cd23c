package dev.precept.lsp;

import com.google.gson.JsonPrimitive;
import java.util.List;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;

/**
 * Names a quick fix, for an editor that takes commands in place of code action literals.
 *
 * @param offset where the finding starts in that version of the file
 */
record FixCommand(String uri, int version, int offset, String title) {
  static final String NAME = "precept.applyFix";

  Command toCommand() {
    return new Command(title, NAME, List.of(uri, version, offset, title));
  }

  static FixCommand read(@Nullable ExecuteCommandParams params) {
    List<Object> arguments =
        params == null || !NAME.equals(params.getCommand()) ? null : params.getArguments();
    if (arguments != null
        && arguments.size() == 4
        && arguments.get(0) instanceof JsonPrimitive uri
        && arguments.get(1) instanceof JsonPrimitive version
        && arguments.get(2) instanceof JsonPrimitive offset
        && arguments.get(3) instanceof JsonPrimitive title
        && version.isNumber()
        && offset.isNumber()) {
      return new FixCommand(
          uri.getAsString(), version.getAsInt(), offset.getAsInt(), title.getAsString());
    }
    throw Editor.refusal(
        ResponseErrorCode.InvalidParams,
        "the only command is " + NAME + ", with the arguments that a code action gave it");
  }
}
