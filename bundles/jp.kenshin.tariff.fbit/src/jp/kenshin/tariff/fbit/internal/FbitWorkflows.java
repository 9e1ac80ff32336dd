package jp.kenshin.tariff.fbit.internal;

import jp.kenshin.kernel.terms.WorkflowTerms;

/** Fbit's rules for contracts, deposits, suspensions and settlements. */
final class FbitWorkflows implements WorkflowTerms {}
