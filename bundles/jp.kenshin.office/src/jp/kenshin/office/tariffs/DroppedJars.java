package jp.kenshin.office.tariffs;

/** Decides what becomes of the jars that appear in the data folder's {@code tariffs/}. */
public interface DroppedJars {
  /** Whether they must wait, unrun, for two people to install them. */
  boolean needApproval();

  /** Installs one, or refuses it with the cause. */
  void adopt(TariffJar jar);
}
