-- Entries are only added; a reversal is an entry too. An application has entries before it has a contract.
CREATE TABLE IF NOT EXISTS workflow_step (
  contract_id VARCHAR NOT NULL,
  step_no INTEGER NOT NULL,
  business_day DATE NOT NULL,
  taken_at BIGINT NOT NULL,
  taken_by VARCHAR NOT NULL,
  step VARCHAR NOT NULL,
  fields VARCHAR NOT NULL,
  summary VARCHAR NOT NULL,
  traces VARCHAR NOT NULL,
  reverses INTEGER NOT NULL,
  PRIMARY KEY (contract_id, step_no)
);
CREATE INDEX IF NOT EXISTS workflow_step_by_step ON workflow_step (step, contract_id);
