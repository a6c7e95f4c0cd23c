package dev.precept.lsp.source;

import java.net.URL;
import java.net.URLClassLoader;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;

/** Keeps javac from finding, and so from running, any processor or plugin on a class path. */
public class SealedFileManager extends ForwardingJavaFileManager<StandardJavaFileManager> {
  public SealedFileManager(StandardJavaFileManager files) {
    super(files);
  }

  @Override
  public ClassLoader getClassLoader(Location location) {
    return new URLClassLoader(new URL[0], ClassLoader.getPlatformClassLoader());
  }

  @Override
  public boolean hasLocation(Location location) {
    return location == StandardLocation.SOURCE_PATH || super.hasLocation(location);
  }
}
