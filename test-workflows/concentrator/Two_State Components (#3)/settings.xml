<?xml version="1.0" encoding="UTF-8"?>
<config xmlns="http://www.knime.org/2008/09/XMLConfig" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.knime.org/2008/09/XMLConfig http://www.knime.org/XMLConfig_2008_09.xsd" key="settings.xml">
    <entry key="node_file" type="xstring" value="settings.xml"/>
    <config key="flow_stack"/>
    <config key="internal_node_subsettings">
        <entry key="memory_policy" type="xstring" value="CacheSmallInMemory"/>
    </config>
    <config key="model">
        <entry key="time_unit" type="xstring" value="auto"/>
        <entry key="headers" type="xstring" value="everyday"/>
        <entry key="component_column" type="xstring" value="component"/>
        <entry key="failure_rate_column" type="xstring" value="failure_rate"/>
        <entry key="mttf_column" type="xstring" value="mttf"/>
        <entry key="repair_rate_column" type="xstring" value="repair_rate"/>
        <entry key="mttr_column" type="xstring" value="mttr"/>
        <entry key="performance_column" type="xstring" value="performance"/>
        <entry key="count_column" type="xstring" value="count"/>
        <entry key="availability_column" type="xstring" value="availability"/>
        <entry key="unavailability_column" type="xstring" value="unavailability"/>
        <entry key="cause_column" type="xstring" value="cause"/>
        <entry key="beta_column" type="xstring" value="beta"/>
        <entry key="failure_law_column" type="xstring" value="failure_law"/>
        <entry key="failure_shape_column" type="xstring" value="failure_shape"/>
        <entry key="failure_scale_column" type="xstring" value="failure_scale"/>
        <entry key="repair_law_column" type="xstring" value="repair_law"/>
        <entry key="repair_shape_column" type="xstring" value="repair_shape"/>
        <entry key="repair_scale_column" type="xstring" value="repair_scale"/>
        <entry key="test_interval_column" type="xstring" value="test_interval"/>
        <entry key="first_test_column" type="xstring" value="first_test"/>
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
    <entry key="factory" type="xstring" value="org.upstate.knime.nodes.TwoStateComponentsNodeFactory"/>
    <entry key="node-name" type="xstring" value="Two-State Components"/>
    <entry key="node-bundle-name" type="xstring" value="Upstate"/>
    <entry key="node-bundle-symbolic-name" type="xstring" value="org.upstate.knime"/>
    <entry key="node-bundle-vendor" type="xstring" value="Upstate"/>
    <entry key="node-bundle-version" type="xstring" value="1.1.0"/>
    <entry key="node-feature-name" type="xstring" value="Upstate"/>
    <entry key="node-feature-symbolic-name" type="xstring" value="org.upstate.feature.feature.group"/>
    <entry key="node-feature-vendor" type="xstring" value="Upstate"/>
    <entry key="node-feature-version" type="xstring" value="1.1.0"/>
    <config key="factory_settings"/>
    <entry key="name" type="xstring" value="Two-State Components"/>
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
        <entry key="text" type="xstring" value="The units"/>
        <entry key="contentType" type="xstring" value="text/plain"/>
        <entry key="bgcolor" type="xint" value="16777215"/>
        <entry key="x-coordinate" type="xint" value="390"/>
        <entry key="y-coordinate" type="xint" value="485"/>
        <entry key="width" type="xint" value="160"/>
        <entry key="height" type="xint" value="30"/>
        <entry key="alignment" type="xstring" value="CENTER"/>
        <entry key="borderSize" type="xint" value="0"/>
        <entry key="borderColor" type="xint" value="16777215"/>
        <entry key="defFontSize" type="xint" value="-1"/>
        <entry key="annotation-version" type="xint" value="20230412"/>
        <config key="styles"/>
    </config>
</config>
