package jp.kenshin.office.contracts;

import jp.kenshin.kernel.rating.SupplyEvent;

/** One of a contract's events, numbered from 1 within the contract. */
public record ContractEvent(String contractId, int number, SupplyEvent event) {}
