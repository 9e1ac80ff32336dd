package jp.kenshin.office.ledger;

/** A head, with the name that a listing shows beside it. */
public record Balance(Head head, String customerName) {}
