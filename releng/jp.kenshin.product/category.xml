<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="jp.kenshin.core.feature"><category name="kenshin"/></feature>
  <feature id="jp.kenshin.desktop.feature"><category name="kenshin"/></feature>
  <feature id="jp.kenshin.tariff.fbit.feature"><category name="tariffs"/></feature>
  <feature id="jp.kenshin.tariff.haluene.feature"><category name="tariffs"/></feature>
  <feature id="jp.kenshin.tariff.smilepower.feature"><category name="tariffs"/></feature>
  <feature id="jp.kenshin.tariff.solarmate.feature"><category name="tariffs"/></feature>
  <category-def name="kenshin" label="Kenshin"/>
  <category-def name="tariffs" label="Kenshin Tariff Sets"/>
</site>
