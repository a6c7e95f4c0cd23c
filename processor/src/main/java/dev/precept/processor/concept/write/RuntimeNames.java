package dev.precept.processor.concept.write;

import com.palantir.javapoet.ClassName;

/** The runtime's classes that generated code calls. */
final class RuntimeNames {
  static final ClassName DISPATCHER = ClassName.get("dev.precept.concept", "Dispatcher");
  static final ClassName OPERATION = DISPATCHER.peerClass("Operation");
  static final ClassName ROUTE = DISPATCHER.peerClass("Route");
  static final ClassName LAW = ClassName.get("dev.precept.law", "Law");
  static final ClassName LAWS = LAW.peerClass("Laws");
  static final ClassName ACCESS = ClassName.get("dev.precept.access", "Access");

  private RuntimeNames() {}
}
