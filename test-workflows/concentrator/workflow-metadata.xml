<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/plain" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <last-modified>2026-12-24T00:00:00Z</last-modified>
    <description>The availability, reliability and weakest units of an invented ore concentrator of 60 units, with a power network, standby, shared repair crews and a common cause.</description>
</workflow-metadata>
