/** What Precept's generated code runs on. */
module dev.precept.runtime {
  requires transitive dev.precept.annotations;
  requires static org.jspecify;

  exports dev.precept.access;
  exports dev.precept.concept;
  exports dev.precept.law;
  exports dev.precept.memo;
  exports dev.precept.order;
  exports dev.precept.range;
}
