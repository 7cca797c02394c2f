<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/plain" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <last-modified>2026-12-24T00:00:00Z</last-modified>
    <description>An invented fault tree for the loss of cooling in a data hall: the probability of the top event, its minimal cut sets, and the events that matter most.</description>
</workflow-metadata>
