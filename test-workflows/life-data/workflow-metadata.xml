<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/plain" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <last-modified>2026-12-24T00:00:00Z</last-modified>
    <description>From generated failure records through a Weibull fit to a fuzzy reliability and the cheapest replacement age.</description>
</workflow-metadata>
