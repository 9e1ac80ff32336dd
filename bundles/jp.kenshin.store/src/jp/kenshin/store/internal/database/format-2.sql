-- The contracts with a taxed charge or credit that their next invoice may have to carry.
CREATE TABLE IF NOT EXISTS taxed_mark (
  contract_id VARCHAR PRIMARY KEY
);

-- A mark too many only makes the next bill read that contract's ledger.
INSERT INTO taxed_mark (contract_id)
  SELECT DISTINCT contract_id FROM ledger_entry
  WHERE effect IN ('CHARGE', 'CREDIT', 'PLAIN_DEBT') AND tax_rate <> '0';
