package org.knime.core.node;

import org.knime.core.util.ThreadPool;

public final class KNIMEConstants {
  // Not constants, which the compiler would copy into the bundle.
  public static final int MAJOR = Integer.parseInt("0");
  public static final int MINOR = Integer.parseInt("0");

  public static final ThreadPool GLOBAL_THREAD_POOL = null;

  private KNIMEConstants() {}
}
