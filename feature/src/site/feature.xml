<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.upstate.feature" label="Upstate" version="@version@" provider-name="Upstate">
  <description>Nodes for the reliability of multi-state systems whose rates are only roughly known.</description>
  <copyright>The Upstate contributors</copyright>
  <license url="https://www.apache.org/licenses/LICENSE-2.0">
Upstate is licensed under the Apache License, Version 2.0. It comes without any warranty.

It includes Apache Commons Math, Apache Commons RNG, Apache XML Graphics Commons and Gson (Apache
License, Version 2.0) and JFreeChart (GNU Lesser General Public License, version 2.1 or later). The
licence texts are in the plug-in org.upstate.knime.
  </license>
  <requires>
    <import plugin="org.knime.core" version="5.4.0" match="compatible"/>
    <import plugin="org.knime.core.ui" version="5.4.0" match="compatible"/>
  </requires>
  <plugin id="org.upstate.knime" version="@version@" unpack="false"/>
</feature>
