package org.knime.core.node.config.base;

import org.knime.core.node.InvalidSettingsException;

public abstract class ConfigBase implements ConfigBaseRO, ConfigBaseWO {

  @Override
  public native boolean containsKey(String key);

  @Override
  public native String getString(String key) throws InvalidSettingsException;

  @Override
  public native int getInt(String key) throws InvalidSettingsException;

  @Override
  public native long getLong(String key) throws InvalidSettingsException;

  @Override
  public native double getDouble(String key) throws InvalidSettingsException;

  @Override
  public native boolean getBoolean(String key) throws InvalidSettingsException;

  @Override
  public native void addString(String key, String value);

  @Override
  public native void addInt(String key, int value);

  @Override
  public native void addDouble(String key, double value);

  @Override
  public native void addBoolean(String key, boolean value);
}
