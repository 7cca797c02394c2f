<?xml version="1.0" encoding="UTF-8"?>
<component-metadata content-type="text/plain" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <last-modified>2026-12-24T00:00:00Z</last-modified>
    <description>Shows the long-run availability of a plant, ranks its units by their share of the downtime, and draws its structure.</description>
    <in-ports>
        <port name="Measures">Availability and mean times, as from Reliability Measures.</port>
        <port name="Ranking">The criticality of each unit, as from Importance Measures.</port>
        <port name="Structure">How the units form the plant, as from Group Units.</port>
    </in-ports>
    <out-ports/>
</component-metadata>
