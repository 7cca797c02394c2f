package org.upstate.engine.model;

import java.util.List;
import org.upstate.engine.UpstateException;

/** Independent components whose formulas share one set of parameters. */
public record Model(Parameters parameters, List<Component> components) {

  /**
   * Checks the arguments.
   *
   * @throws UpstateException if two components have the same name
   */
  public Model {
    if (components.stream().map(Component::name).distinct().count() != components.size()) {
      throw new UpstateException("Two components have the same name.");
    }
  }
}
