package org.knime.core.node.config;

import org.knime.core.node.config.base.ConfigBase;

public abstract class Config extends ConfigBase {}
