<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.shearline.sdk.feature" label="Shearline SDK" version="1.0.0.qualifier" provider-name="Shearline">
  <description>The API for custom solvers, edge shapes and cutting laws, with its sources and Javadoc.</description>
  <plugin id="org.shearline.api" version="0.0.0"/>
  <plugin id="org.shearline.api.source" version="0.0.0"/>
  <plugin id="org.shearline.api.doc" version="0.0.0"/>
  <plugin id="org.osgi.service.component.annotations" version="0.0.0"/>
</feature>
