package org.upstate.catalog.internal.plant;

import java.util.Optional;

/**
 * In a distribution table, a member of a common cause also stands without the cause's failures,
 * under a name that says so. The name alone ties it to both, whatever columns are dropped.
 */
public record OwnFailures(String member, String cause) {
  private static final String LINK = " (apart from cause ";

  /** The inverse of {@link #name}. */
  public static Optional<OwnFailures> named(String name) {
    int link = name.lastIndexOf(LINK);
    return link > 0 && name.endsWith(")")
        ? Optional.of(
            new OwnFailures(
                name.substring(0, link), name.substring(link + LINK.length(), name.length() - 1)))
        : Optional.empty();
  }

  public String name() {
    return member + LINK + cause + ")";
  }
}
