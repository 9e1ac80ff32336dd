<?xml version="1.0" encoding="UTF-8"?>
<feature id="jp.kenshin.tariff.solarmate.feature" label="Kenshin Tariff Set: Solar Mate" version="1.0.0.qualifier" provider-name="Kenshin">
  <description>The plans and supply terms of Solar Mate.</description>
  <requires>
    <import feature="jp.kenshin.core.feature" version="1.1.0" match="compatible"/>
  </requires>

  <plugin id="jp.kenshin.tariff.solarmate" version="0.0.0"/>
</feature>
