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
  <!-- The command line loads this feature's bundles and no others, so all that they need is listed. -->
  <plugin id="bcprov" version="0.0.0"/>
  <plugin id="com.fasterxml.aalto-xml" version="0.0.0"/>
  <plugin id="com.fasterxml.jackson.core.jackson-core" version="0.0.0"/>
  <plugin id="com.googlecode.javaewah.JavaEWAH" version="0.0.0"/>
  <plugin id="org.apache.commons.commons-codec" version="0.0.0"/>
  <plugin id="org.apache.commons.commons-compress" version="0.0.0"/>
  <plugin id="org.apache.commons.commons-csv" version="0.0.0"/>
  <plugin id="org.apache.commons.commons-io" version="0.0.0"/>
  <plugin id="org.apache.commons.lang3" version="0.0.0"/>
  <plugin id="org.apache.commons.math3" version="0.0.0"/>
  <plugin id="org.apache.felix.scr" version="0.0.0"/>
  <plugin id="org.apache.sshd.osgi" version="0.0.0"/>
  <plugin id="org.apache.sshd.sftp" version="0.0.0"/>
  <plugin id="org.eclipse.emf.common" version="0.0.0"/>
  <plugin id="org.eclipse.emf.ecore" version="0.0.0"/>
  <plugin id="org.eclipse.jgit" version="0.0.0"/>
  <plugin id="org.eclipse.jgit.ssh.apache" version="0.0.0"/>
  <plugin id="org.eclipse.osgi" version="0.0.0"/>
  <plugin id="org.osgi.service.component" version="0.0.0"/>
  <plugin id="org.osgi.util.function" version="0.0.0"/>
  <plugin id="org.osgi.util.promise" version="0.0.0"/>
  <plugin id="picocli" version="0.0.0"/>
  <plugin id="slf4j.api" version="0.0.0"/>
  <plugin id="slf4j.nop" version="0.0.0"/>
  <plugin id="stax2-api" version="0.0.0"/>
  <plugin id="wrapped.fastexcel" version="0.0.0"/>
  <plugin id="wrapped.fastexcel-reader" version="0.0.0"/>
  <plugin id="wrapped.opczip" version="0.0.0"/>
</feature>
