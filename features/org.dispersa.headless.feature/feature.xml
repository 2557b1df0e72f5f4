<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.dispersa.headless.feature" label="Dispersa command line" version="1.1.0.qualifier" provider-name="Dispersa">
  <plugin id="io.jhdf" version="0.0.0"/>
  <plugin id="org.dispersa.api" version="0.0.0"/>
  <plugin id="org.dispersa.batch" version="0.0.0"/>
  <plugin id="org.dispersa.cli" version="0.0.0"/>
  <plugin id="org.dispersa.estimator.burst" version="0.0.0"/>
  <plugin id="org.dispersa.estimator.fk" version="0.0.0"/>
  <plugin id="org.dispersa.estimator.wavefit" version="0.0.0"/>
  <plugin id="org.dispersa.figures" version="0.0.0"/>
  <plugin id="org.dispersa.fitter.aaa" version="0.0.0"/>
  <plugin id="org.dispersa.fitter.vf" version="0.0.0"/>
  <plugin id="org.dispersa.format.common" version="0.0.0"/>
  <plugin id="org.dispersa.format.csv" version="0.0.0"/>
  <plugin id="org.dispersa.format.mat" version="0.0.0"/>
  <plugin id="org.dispersa.format.uff" version="0.0.0"/>
  <plugin id="org.dispersa.launcher" version="0.0.0"/>
  <plugin id="org.dispersa.numerics" version="0.0.0"/>
  <plugin id="org.dispersa.plugins" version="0.0.0"/>
  <plugin id="org.dispersa.processor.spectra" version="0.0.0"/>
  <plugin id="org.dispersa.report" version="0.0.0"/>
  <plugin id="org.dispersa.simulator.fft" version="0.0.0"/>
  <plugin id="org.dispersa.simulator.modal" version="0.0.0"/>
  <plugin id="org.dispersa.source.sem" version="0.0.0"/>
  <plugin id="org.dispersa.study" version="0.0.0"/>
  <plugin id="org.dispersa.waves" version="0.0.0"/>
  <plugin id="org.dhatim.fastexcel.reader" version="0.0.0"/>

  <!-- Needed at run time, though nothing imports them. -->
  <plugin id="org.apache.felix.scr" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.app" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.p2.artifact.repository" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.p2.metadata.repository" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.p2.transport.ecf" version="0.0.0"/>
</feature>
