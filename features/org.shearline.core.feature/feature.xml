<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.shearline.core.feature" label="Shearline Core" version="1.0.0.qualifier" provider-name="Shearline">
  <description>The solvers, the project model and the command line. Needs no display.</description>
  <plugin id="org.shearline.launcher" version="0.0.0"/>
  <plugin id="org.shearline.api" version="0.0.0"/>
  <plugin id="org.shearline.mechanics" version="0.0.0"/>
  <plugin id="org.shearline.solvers" version="0.0.0"/>
  <plugin id="org.shearline.model" version="0.0.0"/>
  <plugin id="org.shearline.engine" version="0.0.0"/>
  <plugin id="org.shearline.tables" version="0.0.0"/>
  <plugin id="org.shearline.report" version="0.0.0"/>
  <plugin id="org.shearline.team" version="0.0.0"/>
  <plugin id="org.shearline.cli" version="0.0.0"/>
  <!-- Needed at run time, though no bundle requires them. -->
  <plugin id="org.apache.felix.scr" version="0.0.0"/>
  <plugin id="slf4j.nop" version="0.0.0"/>
  <plugin id="org.apache.commons.lang3" version="0.0.0"/>
</feature>
