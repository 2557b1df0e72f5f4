<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="Dispersa" application="org.eclipse.e4.ui.workbench.swt.E4Application">
      <property name="applicationXMI" value="org.dispersa.workbench/Application.e4xmi"/>
      <property name="lifeCycleURI" value="bundleclass://org.dispersa.workbench/org.dispersa.workbench.internal.app.Lifecycle"/>
      <!-- The workbench remembers its layout itself, so it needs no workspace and locks none. -->
      <property name="persistState" value="false"/>
      <property name="clearPersistedState" value="true"/>
      <property name="cssTheme" value="none"/>
    </product>
  </extension>
</plugin>
