package org.upstate.engine.model;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.upstate.engine.Names;
import org.upstate.engine.UpstateException;

/**
 * Components whose formulas share one set of parameters. They are independent but for the causes.
 *
 * @param components with their whole failure rates, of which a cause takes a share
 */
public record Model(Parameters parameters, List<Component> components, List<CommonCause> causes) {

  /** Independent components. */
  public Model(Parameters parameters, List<Component> components) {
    this(parameters, components, List.of());
  }

  /**
   * Checks the arguments.
   *
   * @throws UpstateException if two components or causes have the same name, or a cause has a
   *     member that is no component or has another cause too
   */
  public Model {
    Set<String> names = new HashSet<>();
    if (!components.stream().map(Component::name).allMatch(names::add)) {
      throw new UpstateException("Two components have the same name.");
    }
    causes = List.copyOf(causes);
    Set<String> independent = causes.isEmpty() ? names : new HashSet<>(names);
    for (CommonCause cause : causes) {
      if (!names.add(cause.name())) {
        throw new UpstateException(
            "The cause "
                + Names.quote(cause.name())
                + " has the name of a component or of another cause. Give it one of its own.");
      }
      for (String member : cause.betas().keySet()) {
        if (!independent.remove(member)) {
          throw new UpstateException(
              Names.quote(member)
                  + " cannot have the cause "
                  + Names.quote(cause.name())
                  + ": it is no component, or has a cause already.");
        }
      }
    }
  }
}
