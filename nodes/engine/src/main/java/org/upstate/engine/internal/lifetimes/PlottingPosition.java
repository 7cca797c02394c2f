package org.upstate.engine.internal.lifetimes;

/** What the data alone say of an age: the share that has failed, or the mean number of failures. */
public record PlottingPosition(double age, double failed) {}
