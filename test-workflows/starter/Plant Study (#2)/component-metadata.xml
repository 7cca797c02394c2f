<?xml version="1.0" encoding="UTF-8"?>
<component-metadata content-type="text/plain" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <last-modified>2026-12-24T00:00:00Z</last-modified>
    <description>Shows the long-run availability of a plant, and ranks its units by their share of the downtime.</description>
    <in-ports>
        <port name="Asset register">One row for each unit, with its MTTF and MTTR. Units that back each other up share a Group, and Needed says how many of them must work.</port>
    </in-ports>
    <out-ports>
        <port name="Measures">Availability, mean up time and mean down time.</port>
        <port name="Ranking">The criticality of each unit.</port>
    </out-ports>
</component-metadata>
