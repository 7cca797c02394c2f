package org.upstate.catalog.node;

import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.upstate.catalog.internal.reading.Spacing;
import org.upstate.catalog.table.Quantity;

/**
 * How a field is found among a user's columns, and read. The methods of {@link Field} set it.
 *
 * @param names other names of the field, as people write them
 * @param label empty where {@link Field#label} follows from the name
 */
public record Reading(
    Quantity quantity,
    Map<String, Certainty> names,
    Set<Trait> traits,
    @Nullable Absence absence,
    String label) {
  static final Reading PLAIN = new Reading(Quantity.PLAIN, Map.of(), Set.of(), null, "");

  /** How sure it is that a header means the field, from the surest. */
  public enum Certainty {
    /** The column is read. */
    CERTAIN,
    /** The column is read, and a warning says so. */
    LIKELY,
    /** The column is not read, and a warning names it. */
    POSSIBLE
  }

  /** What sets some fields apart. */
  public enum Trait {
    /** See {@link Field#added}. */
    ADDED,
    /** See {@link Field#carried}. */
    CARRIED,
    /** See {@link Field#grouping}. */
    GROUPING,
    /** See {@link Field#identifying}. */
    IDENTIFYING,
    /** See {@link Field#listing}. */
    LISTING,
    /** See {@link Field#statingUnits}. */
    UNITS
  }

  public Reading {
    names = Collections.unmodifiableMap(new LinkedHashMap<>(names));
    traits = Set.copyOf(traits);
  }

  /** The other names under which a column is read. */
  public List<String> everydayNames() {
    return names.keySet().stream().filter(name -> names.get(name) != Certainty.POSSIBLE).toList();
  }

  /** How surely a header means the field, given its {@link Spacing#headerKey}. */
  Optional<Certainty> certainty(String key) {
    return names.entrySet().stream()
        .filter(name -> Spacing.headerKey(name.getKey()).equals(key))
        .map(Map.Entry::getValue)
        .findFirst();
  }

  Reading with(Certainty certainty, String... more) {
    Map<String, Certainty> all = new LinkedHashMap<>(names);
    List.of(more).forEach(name -> all.put(name, certainty));
    return new Reading(quantity, all, traits, absence, label);
  }

  Reading with(Trait... more) {
    Set<Trait> all = new HashSet<>(traits);
    Collections.addAll(all, more);
    return new Reading(quantity, names, all, absence, label);
  }

  Reading with(Quantity changed) {
    return new Reading(changed, names, traits, absence, label);
  }

  Reading with(Absence changed) {
    return new Reading(quantity, names, traits, changed, label);
  }

  Reading labelled(String changed) {
    return new Reading(quantity, names, traits, absence, changed);
  }
}
