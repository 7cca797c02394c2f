/** The nodes of Upstate. The packages under {@code internal} are not exported. */
@SuppressWarnings("requires-automatic") // The libraries that draw declare no module.
module org.upstate.catalog {
  requires transitive org.upstate.engine;
  requires java.desktop;
  requires org.apache.xmlgraphics.commons;
  requires org.jfree.jfreechart;

  exports org.upstate.catalog;
  exports org.upstate.catalog.decision;
  exports org.upstate.catalog.markov;
  exports org.upstate.catalog.node;
  exports org.upstate.catalog.page;
  exports org.upstate.catalog.plot;
  exports org.upstate.catalog.rates;
  exports org.upstate.catalog.schema;
  exports org.upstate.catalog.study;
  exports org.upstate.catalog.system;
  exports org.upstate.catalog.table;
}
