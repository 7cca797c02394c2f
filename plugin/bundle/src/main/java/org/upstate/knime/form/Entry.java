package org.upstate.knime.form;

/** An option of a list: what is stored for it, and what the user reads. */
public record Entry(String value, String label) {
  @Override
  public String toString() {
    return label;
  }
}
