package org.knime.core.webui.data;

public final class DataServiceException extends RuntimeException {
  public DataServiceException(String message, String details) {}
}
