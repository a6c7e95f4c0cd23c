package dev.precept.processor.search.plugin;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.TreePath;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The one file that an editor has searched, and the editor's view of the program around it. */
public interface EditedFile {
  boolean is(CompilationUnitTree unit);

  /** Says that a search depends on the code of this method, field or initializer, in any file. */
  void read(TreePath member);

  /** Takes an internal name, and gives null if no library has that class. */
  byte @Nullable [] classFile(String name) throws IOException;
}
