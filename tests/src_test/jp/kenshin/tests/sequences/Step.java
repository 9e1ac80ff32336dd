package jp.kenshin.tests.sequences;

/** Something that a clerk might do to a contract. It does it, and tells the contract's model. */
interface Step {
  void take(World world, String contract);
}
