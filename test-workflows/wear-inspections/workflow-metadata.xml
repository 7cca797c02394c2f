<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/plain" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <last-modified>2026-12-21T00:00:00Z</last-modified>
    <description>From inspections to a life curve. Forty units were graded good, fair, poor or failed at inspections some years apart. The findings give the rates of wear, and those give the chance that a new unit survives to each age. The inspections are generated, and describe no real units.</description>
</workflow-metadata>
