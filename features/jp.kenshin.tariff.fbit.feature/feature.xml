<?xml version="1.0" encoding="UTF-8"?>
<feature id="jp.kenshin.tariff.fbit.feature" label="Kenshin Tariff Set: F-Bit" version="1.0.0.qualifier" provider-name="Kenshin">
  <description>The plans and supply terms of F-Bit.</description>
  <requires>
    <import feature="jp.kenshin.core.feature" version="1.1.0" match="compatible"/>
  </requires>

  <plugin id="jp.kenshin.tariff.fbit" version="0.0.0"/>
</feature>
