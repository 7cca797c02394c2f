<?xml version="1.0" encoding="UTF-8"?>
<component-metadata content-type="text/plain" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <last-modified>2026-12-24T00:00:00Z</last-modified>
    <description>Shows the long-run availability of a plant, ranks its units by their share of the downtime, and draws its structure.</description>
    <in-ports>
        <port name="Model">The units, as from Two-State Components.</port>
        <port name="Structure">How they form the plant, as from Group Units.</port>
    </in-ports>
    <out-ports>
        <port name="Measures">Availability, mean up time and mean down time.</port>
        <port name="Ranking">The criticality of each unit.</port>
    </out-ports>
</component-metadata>
