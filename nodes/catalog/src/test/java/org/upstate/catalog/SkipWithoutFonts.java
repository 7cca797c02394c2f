package org.upstate.catalog;

import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.TestExecutionExceptionHandler;
import org.upstate.catalog.plot.Fonts;

/** Shows a test as skipped when a plot node refused it because this machine has no fonts. */
public final class SkipWithoutFonts implements TestExecutionExceptionHandler {
  @Override
  public void handleTestExecutionException(ExtensionContext context, Throwable failure)
      throws Throwable {
    Fonts.problem()
        .filter(String.valueOf(failure.getMessage())::contains)
        .ifPresent(Assumptions::abort);
    throw failure;
  }
}
