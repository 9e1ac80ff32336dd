package jp.kenshin.office.reference;

import jp.kenshin.kernel.rate.Rate;

/** A rate, with the import that it came from; 0 for one that ships with the product. */
public record ImportedRate(Rate rate, long importId) {}
