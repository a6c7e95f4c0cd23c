/** The annotations that Precept checks and generates code from. */
module dev.precept.annotations {
  requires static org.jspecify;

  exports dev.precept;
}
