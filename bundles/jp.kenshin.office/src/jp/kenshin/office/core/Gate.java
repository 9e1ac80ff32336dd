package jp.kenshin.office.core;

import org.eclipse.jdt.annotation.Nullable;

/** Decides who may do what, and keeps the audit trail. Every use of the office passes it. */
public interface Gate {
  /** The name to act under, or a refusal. An office without named users needs no credentials. */
  String signIn(Storage storage, @Nullable Credentials credentials);

  void admitReader(Records records, Caller caller);

  /** Refuses a change that the caller may not make yet. It may store a request for approval. */
  void admit(Storage storage, Caller caller, Action action);

  /** Records a change, inside the transaction that makes it. */
  void record(Records records, Caller caller, Action action, String notes);

  default void record(Records records, Caller caller, Action action) {
    record(records, caller, action, "");
  }
}
