package dev.precept.processor.concept;

/** The names of the annotations of concepts. */
public final class ConceptAnnotations {
  public static final String CONCEPT = "dev.precept.Concept";
  public static final String SELF = "dev.precept.Self";
  public static final String STATIC = "dev.precept.Static";
  public static final String ADAPTER = "dev.precept.concept.Adapter";
  public static final String CUSTOMIZATION = "dev.precept.Customization";
  public static final String AXIOM = "dev.precept.Axiom";
  public static final String REQUIRES = "dev.precept.Requires";
  public static final String MODELS = "dev.precept.Models";
  public static final String ADAPT = "dev.precept.Adapt";

  private ConceptAnnotations() {}
}
