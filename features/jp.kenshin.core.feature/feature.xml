<?xml version="1.0" encoding="UTF-8"?>
<feature id="jp.kenshin.core.feature" label="Kenshin Core" version="1.1.0.qualifier" provider-name="Kenshin">
  <description>The billing office, its store and its console, with all that they need to run headless.</description>

  <plugin id="jp.kenshin.kernel" version="0.0.0"/>
  <plugin id="jp.kenshin.office" version="0.0.0"/>
  <plugin id="jp.kenshin.store" version="0.0.0"/>
  <plugin id="jp.kenshin.exchange" version="0.0.0"/>
  <plugin id="jp.kenshin.installer" version="0.0.0"/>
  <plugin id="jp.kenshin.console" version="0.0.0"/>
  <plugin id="jp.kenshin.launcher" version="0.0.0"/>

  <plugin id="angus-activation" version="0.0.0"/>
  <plugin id="com.github.rzymek.opczip" version="0.0.0"/>
  <plugin id="com.h2database" version="0.0.0"/>
  <plugin id="jakarta.activation-api" version="0.0.0"/>
  <plugin id="jakarta.persistence-api" version="0.0.0"/>
  <plugin id="org.apache.commons.commons-logging" version="0.0.0"/>
  <plugin id="org.apache.felix.gogo.command" version="0.0.0"/>
  <plugin id="org.apache.felix.gogo.runtime" version="0.0.0"/>
  <plugin id="org.apache.felix.gogo.shell" version="0.0.0"/>
  <plugin id="org.apache.felix.scr" version="0.0.0"/>
  <plugin id="org.apache.pdfbox" version="0.0.0"/>
  <plugin id="org.apache.pdfbox.fontbox" version="0.0.0"/>
  <plugin id="org.apache.pdfbox.io" version="0.0.0"/>
  <plugin id="org.dhatim.fastexcel" version="0.0.0"/>
  <plugin id="org.eclipse.angus.jakarta.mail" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.app" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.common" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.registry" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.simpleconfigurator" version="0.0.0"/>
  <plugin id="org.eclipse.osgi" version="0.0.0"/>
  <plugin id="org.eclipse.persistence.core" version="0.0.0"/>
  <plugin id="org.eclipse.persistence.jpa" version="0.0.0"/>
  <plugin id="org.eclipse.persistence.jpa.jpql" version="0.0.0"/>
  <plugin id="org.objectweb.asm" version="0.0.0"/>
  <plugin id="org.objectweb.asm.commons" version="0.0.0"/>
  <plugin id="org.objectweb.asm.tree" version="0.0.0"/>
  <plugin id="org.osgi.service.component" version="0.0.0"/>
  <plugin id="org.osgi.util.function" version="0.0.0"/>
  <plugin id="org.osgi.util.promise" version="0.0.0"/>
  <plugin id="org.postgresql.jdbc" version="0.0.0"/>
</feature>
