package jp.kenshin.kernel.terms;

/** The periods, grounds, fees and formulas that carry a contract from application to settlement. */
public interface WorkflowTerms {}
