<?xml version="1.0" encoding="UTF-8"?>
<config xmlns="http://www.knime.org/2008/09/XMLConfig" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.knime.org/2008/09/XMLConfig http://www.knime.org/XMLConfig_2008_09.xsd" key="settings.xml">
    <entry key="node_file" type="xstring" value="settings.xml"/>
    <config key="flow_stack"/>
    <config key="internal_node_subsettings">
        <entry key="memory_policy" type="xstring" value="CacheSmallInMemory"/>
    </config>
    <config key="model">
        <entry key="component_name" type="xstring" value="system"/>
        <entry key="time_unit" type="xstring" value="auto"/>
        <entry key="headers" type="xstring" value="everyday"/>
        <entry key="transitions_component_column" type="xstring" value="component"/>
        <entry key="from_column" type="xstring" value="from"/>
        <entry key="to_column" type="xstring" value="to"/>
        <entry key="rate_column" type="xstring" value="rate"/>
        <entry key="law_column" type="xstring" value="law"/>
        <entry key="shape_column" type="xstring" value="shape"/>
        <entry key="scale_column" type="xstring" value="scale"/>
        <entry key="states_component_column" type="xstring" value="component"/>
        <entry key="state_column" type="xstring" value="state"/>
        <entry key="performance_column" type="xstring" value="performance"/>
        <entry key="initial_column" type="xstring" value="initial"/>
        <entry key="parameter_column" type="xstring" value="parameter"/>
        <entry key="value_column" type="xstring" value="value"/>
        <entry key="low_column" type="xstring" value="low"/>
        <entry key="high_column" type="xstring" value="high"/>
        <entry key="core_low_column" type="xstring" value="core_low"/>
        <entry key="core_high_column" type="xstring" value="core_high"/>
        <entry key="unit_column" type="xstring" value="unit"/>
    </config>
    <entry key="customDescription" type="xstring" isnull="true" value=""/>
    <entry key="state" type="xstring" value="CONFIGURED"/>
    <entry key="factory" type="xstring" value="org.upstate.knime.nodes.BuildMarkovModelNodeFactory"/>
    <entry key="node-name" type="xstring" value="Build Markov Model"/>
    <entry key="node-bundle-name" type="xstring" value="Upstate"/>
    <entry key="node-bundle-symbolic-name" type="xstring" value="org.upstate.knime"/>
    <entry key="node-bundle-vendor" type="xstring" value="Upstate"/>
    <entry key="node-bundle-version" type="xstring" value="1.0.0"/>
    <entry key="node-feature-name" type="xstring" value="Upstate"/>
    <entry key="node-feature-symbolic-name" type="xstring" value="org.upstate.feature.feature.group"/>
    <entry key="node-feature-vendor" type="xstring" value="Upstate"/>
    <entry key="node-feature-version" type="xstring" value="1.0.0"/>
    <config key="factory_settings"/>
    <entry key="name" type="xstring" value="Build Markov Model"/>
    <entry key="hasContent" type="xboolean" value="false"/>
    <entry key="isInactive" type="xboolean" value="false"/>
    <config key="ports">
        <config key="port_1">
            <entry key="index" type="xint" value="1"/>
            <entry key="port_dir_location" type="xstring" isnull="true" value=""/>
        </config>
    </config>
    <config key="filestores">
        <entry key="file_store_location" type="xstring" isnull="true" value=""/>
        <entry key="file_store_id" type="xstring" isnull="true" value=""/>
    </config>
    <config key="nodeAnnotation">
        <entry key="text" type="xstring" value="Compressor"/>
        <entry key="contentType" type="xstring" value="text/plain"/>
        <entry key="bgcolor" type="xint" value="16777215"/>
        <entry key="x-coordinate" type="xint" value="410"/>
        <entry key="y-coordinate" type="xint" value="1040"/>
        <entry key="width" type="xint" value="160"/>
        <entry key="height" type="xint" value="15"/>
        <entry key="alignment" type="xstring" value="CENTER"/>
        <entry key="borderSize" type="xint" value="0"/>
        <entry key="borderColor" type="xint" value="16777215"/>
        <entry key="defFontSize" type="xint" value="-1"/>
        <entry key="annotation-version" type="xint" value="20230412"/>
        <config key="styles"/>
    </config>
</config>
