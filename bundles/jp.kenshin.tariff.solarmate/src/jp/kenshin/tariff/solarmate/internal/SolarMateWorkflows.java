package jp.kenshin.tariff.solarmate.internal;

import jp.kenshin.kernel.terms.WorkflowTerms;

/** Solar Mate's rules for contracts, deposits, suspensions and settlements. */
final class SolarMateWorkflows implements WorkflowTerms {}
