package jp.kenshin.tariff.haluene.internal;

import jp.kenshin.kernel.terms.WorkflowTerms;

/** Haluene's rules for contracts, deposits, suspensions and settlements. */
final class HalueneWorkflows implements WorkflowTerms {}
