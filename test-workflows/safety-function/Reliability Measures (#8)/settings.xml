<?xml version="1.0" encoding="UTF-8"?>
<config xmlns="http://www.knime.org/2008/09/XMLConfig" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.knime.org/2008/09/XMLConfig http://www.knime.org/XMLConfig_2008_09.xsd" key="settings.xml">
    <entry key="node_file" type="xstring" value="settings.xml"/>
    <config key="flow_stack"/>
    <config key="internal_node_subsettings">
        <entry key="memory_policy" type="xstring" value="CacheSmallInMemory"/>
    </config>
    <config key="model">
        <entry key="measures" type="xstring" value="unavailability"/>
        <entry key="times" type="xstring" value="0:730:26280,8759,17519,26279,8860,17620"/>
        <entry key="demand" type="xdouble" value="1.0"/>
        <entry key="alphas" type="xstring" value="0,0.5,1"/>
        <entry key="bounds" type="xstring" value="exact"/>
        <entry key="proven_bounds" type="xboolean" value="false"/>
        <entry key="headers" type="xstring" value="everyday"/>
        <entry key="block_column" type="xstring" value="block"/>
        <entry key="type_column" type="xstring" value="type"/>
        <entry key="member_column" type="xstring" value="member"/>
        <entry key="count_column" type="xstring" value="count"/>
        <entry key="k_column" type="xstring" value="k"/>
        <entry key="from_column" type="xstring" value="from"/>
        <entry key="to_column" type="xstring" value="to"/>
        <entry key="one_way_column" type="xstring" value="one_way"/>
        <entry key="crews_column" type="xstring" value="crews"/>
        <entry key="running_column" type="xstring" value="running"/>
        <entry key="dormancy_column" type="xstring" value="dormancy"/>
        <entry key="start_failure_column" type="xstring" value="start_failure"/>
        <entry key="demand_column" type="xstring" value="demand"/>
        <entry key="duration_column" type="xstring" value="duration"/>
    </config>
    <entry key="customDescription" type="xstring" isnull="true" value=""/>
    <entry key="state" type="xstring" value="CONFIGURED"/>
    <entry key="factory" type="xstring" value="org.upstate.knime.nodes.ReliabilityMeasuresNodeFactory"/>
    <entry key="node-name" type="xstring" value="Reliability Measures"/>
    <entry key="node-bundle-name" type="xstring" value="Upstate"/>
    <entry key="node-bundle-symbolic-name" type="xstring" value="org.upstate.knime"/>
    <entry key="node-bundle-vendor" type="xstring" value="Upstate"/>
    <entry key="node-bundle-version" type="xstring" value="1.1.0"/>
    <entry key="node-feature-name" type="xstring" value="Upstate"/>
    <entry key="node-feature-symbolic-name" type="xstring" value="org.upstate.feature.feature.group"/>
    <entry key="node-feature-vendor" type="xstring" value="Upstate"/>
    <entry key="node-feature-version" type="xstring" value="1.1.0"/>
    <config key="factory_settings"/>
    <entry key="name" type="xstring" value="Reliability Measures"/>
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
        <entry key="text" type="xstring" value="PFD over time"/>
        <entry key="contentType" type="xstring" value="text/plain"/>
        <entry key="bgcolor" type="xint" value="16777215"/>
        <entry key="x-coordinate" type="xint" value="740"/>
        <entry key="y-coordinate" type="xint" value="560"/>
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
