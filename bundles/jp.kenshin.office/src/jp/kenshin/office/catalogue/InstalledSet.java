package jp.kenshin.office.catalogue;

import jp.kenshin.kernel.tariff.TariffSet;

/** A tariff set in service, with the version of the bundle that provides it. */
public record InstalledSet(TariffSet tariff, String version) {
  public String id() {
    return tariff.id();
  }
}
