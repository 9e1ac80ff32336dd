<?xml version="1.0" encoding="UTF-8"?>
<feature id="jp.kenshin.tariff.haluene.feature" label="Kenshin Tariff Set: Haluene" version="1.0.0.qualifier" provider-name="Kenshin">
  <description>The plans and supply terms of Haluene.</description>
  <requires>
    <import feature="jp.kenshin.core.feature" version="1.1.0" match="compatible"/>
  </requires>

  <plugin id="jp.kenshin.tariff.haluene" version="0.0.0"/>
</feature>
