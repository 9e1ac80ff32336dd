package jp.kenshin.office.documents;

import jp.kenshin.office.listing.Outcome;

/**
 * What a run over many contracts did.
 *
 * @param held how many it left out; the outcome's warnings say why
 */
public record BatchResult(Outcome outcome, long held) {}
