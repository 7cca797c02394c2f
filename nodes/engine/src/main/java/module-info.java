/**
 * The mathematics of Upstate. Start at {@link org.upstate.engine.api.ModelBuilder}. The packages
 * under {@code internal} are not exported.
 */
// Commons Math 3 declares no module, and the catalog is built after this one.
@SuppressWarnings({"requires-automatic", "module"})
module org.upstate.engine {
  requires commons.math3;
  requires org.apache.commons.numbers.gamma;
  requires org.apache.commons.rng.api;
  requires org.apache.commons.rng.simple;
  requires org.apache.commons.statistics.distribution;
  requires static transitive org.jspecify;

  exports org.upstate.engine;
  exports org.upstate.engine.allocation;
  exports org.upstate.engine.api;
  exports org.upstate.engine.bounds;
  exports org.upstate.engine.chain;
  exports org.upstate.engine.enclosure;
  exports org.upstate.engine.estimation;
  exports org.upstate.engine.formula;
  exports org.upstate.engine.fuzzy;
  exports org.upstate.engine.importance;
  exports org.upstate.engine.internal.estimation to
      org.upstate.catalog;
  exports org.upstate.engine.internal.lifetimes to
      org.upstate.catalog;
  exports org.upstate.engine.joint;
  exports org.upstate.engine.maintenance;
  exports org.upstate.engine.measure;
  exports org.upstate.engine.model;
  exports org.upstate.engine.parts;
  exports org.upstate.engine.search;
  exports org.upstate.engine.sensitivity;
  exports org.upstate.engine.structure;
  exports org.upstate.engine.ugf;
  exports org.upstate.engine.unit;
}
