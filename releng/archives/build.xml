<?xml version="1.0" encoding="UTF-8"?>
<project default="all">
  <property name="releng" location="${root}/releng"/>
  <property name="dist" location="${root}/target/dist"/>
  <property name="name" value="dispersa-${release}"/>
  <property name="common" location="target/common"/>
  <property name="headless" location="${releng}/org.dispersa.product.headless/target/repository/plugins"/>
  <property name="workbench" location="${releng}/org.dispersa.product.workbench/target/repository/plugins"/>
  <property name="repository" location="${releng}/org.dispersa.repository/target/repository"/>

  <!-- The launcher and Equinox go on the class path, from lib. -->
  <patternset id="bundles" excludes="org.dispersa.launcher_*,org.eclipse.osgi_*"/>

  <macrodef name="pick-bundles">
    <attribute name="id"/>
    <attribute name="swt"/>
    <sequential>
      <fileset id="@{id}" dir="${workbench}">
        <patternset refid="bundles"/>
        <or>
          <filename regex="^org\.eclipse\.swt\.(gtk|win32|cocoa)\." negate="true"/>
          <filename name="org.eclipse.swt.@{swt}_*"/>
        </or>
      </fileset>
    </sequential>
  </macrodef>

  <macrodef name="tarball">
    <attribute name="system"/>
    <attribute name="swt"/>
    <sequential>
      <pick-bundles id="@{system}" swt="@{swt}"/>
      <tar destfile="${dist}/${name}-@{system}.tar.gz" compression="gzip" longfile="posix">
        <tarfileset dir="${common}" prefix="${name}" includes="dispersa" filemode="755"/>
        <tarfileset dir="${common}" prefix="${name}" excludes="dispersa,**/*.cmd"/>
        <mappedresources>
          <fileset refid="@{system}"/>
          <globmapper from="*" to="${name}/plugins/*"/>
        </mappedresources>
      </tar>
    </sequential>
  </macrodef>

  <target name="all" depends="product,archives,image"/>

  <!-- Everything in a product but its bundles. -->
  <target name="common">
    <delete dir="${common}"/>
    <copy todir="${common}"><fileset dir="${releng}/launch" includes="dispersa,dispersa.cmd"/></copy>
    <copy todir="${common}/lib"><fileset dir="${releng}/launch" excludes="dispersa,dispersa.cmd"/></copy>
    <copy todir="${common}/examples"><fileset dir="${root}/examples" excludes="plugin/**" erroronmissingdir="false"/></copy>
    <copy tofile="${common}/lib/launcher.jar">
      <fileset dir="${headless}" includes="org.dispersa.launcher_*"/>
    </copy>
    <!-- Without its signature: Java would check that at each start and archive none of its classes. -->
    <pathconvert property="equinox"><fileset dir="${headless}" includes="org.eclipse.osgi_*"/></pathconvert>
    <zip destfile="${common}/lib/equinox.jar">
      <zipfileset src="${equinox}" excludes="META-INF/*.SF,META-INF/*.RSA"/>
    </zip>
  </target>

  <!-- The unpacked product for this machine. -->
  <target name="product" depends="common">
    <condition property="host.arch" value="aarch64" else="x86_64"><os arch="aarch64"/></condition>
    <condition property="host.swt" value="win32.win32"><os family="windows"/></condition>
    <condition property="host.swt" value="cocoa.macosx" else="gtk.linux"><os family="mac"/></condition>
    <pick-bundles id="host" swt="${host.swt}.${host.arch}"/>
    <delete dir="${root}/target/product"/>
    <copy todir="${root}/target/product"><fileset dir="${common}"/></copy>
    <copy todir="${root}/target/product/plugins"><fileset refid="host"/></copy>
    <chmod file="${root}/target/product/dispersa" perm="755"/>
  </target>

  <target name="archives" depends="common" unless="dispersa.quick">
    <delete dir="${dist}"/>
    <mkdir dir="${dist}"/>
    <tarball system="linux-x86_64" swt="gtk.linux.x86_64"/>
    <tarball system="linux-aarch64" swt="gtk.linux.aarch64"/>
    <tarball system="macos-x86_64" swt="cocoa.macosx.x86_64"/>
    <tarball system="macos-aarch64" swt="cocoa.macosx.aarch64"/>
    <pick-bundles id="windows" swt="win32.win32.x86_64"/>
    <zip destfile="${dist}/${name}-windows-x86_64.zip">
      <zipfileset dir="${common}" prefix="${name}" excludes="dispersa,**/*.sh"/>
      <mappedresources>
        <fileset refid="windows"/>
        <globmapper from="*" to="${name}/plugins/*"/>
      </mappedresources>
    </zip>
    <zip destfile="${dist}/${name}-headless.zip">
      <zipfileset dir="${common}" prefix="${name}-headless" includes="dispersa" filemode="755"/>
      <zipfileset dir="${common}" prefix="${name}-headless" excludes="dispersa"/>
      <zipfileset dir="${headless}" prefix="${name}-headless/plugins"><patternset refid="bundles"/></zipfileset>
    </zip>
    <zip destfile="${dist}/${name}-repository.zip" basedir="${repository}"/>
  </target>

  <target name="image" depends="product" if="image"/>
</project>
