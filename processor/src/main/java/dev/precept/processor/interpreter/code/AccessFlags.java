package dev.precept.processor.interpreter.code;

/** The access flags (JVMS 4.1) that {@link java.lang.reflect.Modifier} does not name. */
public final class AccessFlags {
  public static final int BRIDGE = 0x40;
  public static final int SYNTHETIC = 0x1000;
  public static final int ENUM = 0x4000;

  private AccessFlags() {}
}
