<?xml version="1.0" encoding="UTF-8"?>
<project default="all">
  <property name="releng" location="${root}/releng"/>
  <property name="dist" location="${root}/dist"/>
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

  <!-- Takes a licence's text from a jar that has it. -->
  <macrodef name="licence">
    <attribute name="name"/>
    <attribute name="dir"/>
    <attribute name="jar"/>
    <attribute name="entry"/>
    <element name="filters" implicit="true" optional="true"/>
    <sequential>
      <concat destfile="${common}/licenses/@{name}.txt" encoding="UTF-8">
        <zipentry name="@{entry}"><fileset dir="@{dir}" includes="@{jar}"/></zipentry>
        <filterchain><filters/></filterchain>
      </concat>
    </sequential>
  </macrodef>

  <target name="all" depends="product,repository,archives,image"/>

  <!-- Everything in a product but its bundles. -->
  <target name="common">
    <delete dir="${common}"/>
    <copy todir="${common}"><fileset dir="${releng}/launch" includes="dispersa,dispersa.cmd"/></copy>
    <copy todir="${common}/lib"><fileset dir="${releng}/launch" excludes="dispersa,dispersa.cmd"/></copy>
    <copy todir="${common}/examples"><fileset dir="${root}/examples" excludes="plugin/**"/></copy>
    <copy tofile="${common}/lib/launcher.jar">
      <fileset dir="${headless}" includes="org.dispersa.launcher_*"/>
    </copy>
    <!-- Without its signature: Java would check that at each start and archive none of its classes. -->
    <pathconvert property="equinox"><fileset dir="${headless}" includes="org.eclipse.osgi_*"/></pathconvert>
    <zip destfile="${common}/lib/equinox.jar">
      <zipfileset src="${equinox}" excludes="META-INF/*.SF,META-INF/*.RSA"/>
    </zip>
    <copy todir="${common}" file="THIRD-PARTY.md"/>
    <licence name="Apache-2.0" dir="${headless}" jar="org.apache.felix.scr_*" entry="META-INF/LICENSE"/>
    <licence name="EPL-2.0" dir="${repository}/plugins" jar="junit-jupiter-api_*" entry="META-INF/LICENSE.md"/>
    <licence name="MIT" dir="${workbench}" jar="com.github.weisj.jsvg_*" entry="META-INF/LICENSE">
      <replaceregex pattern="^Copyright .*" replace="Copyright as given in THIRD-PARTY.md"/>
    </licence>
    <licence name="BSD-2-Clause" dir="target/sources" jar="JTransforms-*" entry="org/jtransforms/fft/DoubleFFT_1D.java">
      <headfilter skip="5" lines="19"/>
      <replaceregex pattern="^ \* ?" replace=""/>
    </licence>
  </target>

  <!-- What plug-ins are built against. -->
  <target name="repository">
    <sync todir="${dist}/repository" overwrite="true"><fileset dir="${repository}"/></sync>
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

  <target name="archives" depends="common,repository" unless="dispersa.quick">
    <delete><fileset dir="${dist}" includes="*.zip,*.tar.gz"/></delete>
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

  <!-- The product with a Java runtime and native launchers, for this system. -->
  <target name="image" depends="product" if="image">
    <property name="product" location="${root}/target/product"/>
    <loadfile property="options" srcfile="${product}/lib/jvm.options">
      <filterchain>
        <linecontainsregexp><regexp pattern="^-"/></linecontainsregexp>
        <suffixlines suffix=" "/>
        <striplinebreaks/>
      </filterchain>
    </loadfile>
    <condition property="system.options" value="-XX:+UseTransparentHugePages"><os name="Linux"/></condition>
    <condition property="system.options" value="-XstartOnFirstThread" else=""><os family="mac"/></condition>
    <condition property="console" value="--win-console" else=""><os family="windows"/></condition>
    <echo file="target/gui.properties">arguments=gui${line.separator}win-console=false</echo>
    <delete dir="${dist}/image"/>
    <exec executable="${java.home}/bin/jpackage" failonerror="true">
      <arg line="--type app-image --name dispersa --app-version ${release} ${console}"/>
      <arg value="--dest"/><arg file="${dist}/image"/>
      <arg value="--input"/><arg file="${product}/lib"/>
      <arg line="--main-jar launcher.jar --add-launcher dispersa-gui=target/gui.properties"/>
      <!-- Beside the input and not in it, where jpackage would put every jar on the class path. -->
      <arg value="--app-content"/>
      <arg value="${product}/plugins,${product}/examples,${product}/licenses,${product}/THIRD-PARTY.md"/>
      <arg line="--add-modules java.se,jdk.unsupported,jdk.xml.dom,jdk.charsets,jdk.crypto.ec"/>
      <arg value="--jlink-options"/><arg value="--strip-java-debug-attributes --no-header-files --no-man-pages --generate-cds-archive"/>
      <arg value="--java-options"/><arg value="${options} -XX:+UseParallelGC ${system.options}"/>
    </exec>
  </target>
</project>
