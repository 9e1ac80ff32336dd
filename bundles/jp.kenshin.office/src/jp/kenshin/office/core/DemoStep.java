package jp.kenshin.office.core;

/** A Declarative Service that adds its part's made-up data to a demo. Repeating it adds nothing. */
public interface DemoStep {
  /** Called once the demo's contracts exist, and before they are billed. */
  void load(Transaction tx, Caller caller);
}
