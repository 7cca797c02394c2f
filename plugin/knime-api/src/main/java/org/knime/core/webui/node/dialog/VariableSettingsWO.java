package org.knime.core.webui.node.dialog;

import org.knime.core.node.InvalidSettingsException;

public interface VariableSettingsWO {
  void addUsedVariable(String key, String variable, boolean flawed) throws InvalidSettingsException;

  void addExposedVariable(String key, String variable) throws InvalidSettingsException;
}
