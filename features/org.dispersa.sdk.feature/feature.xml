<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.dispersa.sdk.feature" label="Dispersa API and contract tests for plug-in authors" version="1.1.0.qualifier" provider-name="Dispersa">
  <plugin id="org.dispersa.api" version="0.0.0"/>
  <plugin id="org.dispersa.testkit" version="0.0.0"/>

  <!-- With these, the repository is all that a plug-in's build needs. -->
  <plugin id="org.osgi.service.component.annotations" version="0.0.0"/>
  <plugin id="org.eclipse.jdt.annotation" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.launcher" version="0.0.0"/>
  <plugin id="org.eclipse.core.runtime" version="0.0.0"/>
  <plugin id="junit-jupiter-engine" version="0.0.0"/>
  <plugin id="junit-jupiter-params" version="0.0.0"/>
  <plugin id="junit-platform-launcher" version="0.0.0"/>
  <plugin id="junit-platform-suite-api" version="0.0.0"/>
  <plugin id="junit-platform-suite-engine" version="0.0.0"/>
</feature>
