<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/plain" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <last-modified>2026-12-24T00:00:00Z</last-modified>
    <description>The average probability of failure on demand of an invented high-pressure trip, with proof tests, common causes and rough failure rates, checked by simulation.</description>
</workflow-metadata>
