package jp.kenshin.tariff.smilepower.internal;

import jp.kenshin.kernel.terms.WorkflowTerms;

/** Smile Power's rules for contracts, deposits, suspensions and settlements. */
final class SmilePowerWorkflows implements WorkflowTerms {}
