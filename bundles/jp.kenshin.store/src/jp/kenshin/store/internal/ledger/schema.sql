-- One row holds an entry's three legs: amount = net + tax. Nothing here is updated or deleted.
-- The columns from bill_month to invoice_digest are filled for sales only.
CREATE TABLE IF NOT EXISTS ledger_entry (
  contract_id VARCHAR NOT NULL,
  seq INTEGER NOT NULL,
  booked DATE NOT NULL,
  valued DATE NOT NULL,
  kind VARCHAR NOT NULL,
  effect VARCHAR NOT NULL,
  counter VARCHAR NOT NULL,
  amount BIGINT NOT NULL,
  net BIGINT NOT NULL,
  tax BIGINT NOT NULL,
  tax_rate VARCHAR NOT NULL,
  reference VARCHAR NOT NULL,
  posting_key VARCHAR NOT NULL,
  concerns INTEGER NOT NULL,
  reverses INTEGER NOT NULL,
  due DATE,
  channel VARCHAR NOT NULL,
  memo VARCHAR NOT NULL,
  bill_month INTEGER,
  plan_id VARCHAR,
  area VARCHAR,
  kwh BIGINT,
  surcharge BIGINT,
  subsidy_sen BIGINT,
  invoice_digest VARCHAR,
  posted_by VARCHAR NOT NULL,
  hash VARCHAR NOT NULL,
  PRIMARY KEY (contract_id, seq)
);
CREATE INDEX IF NOT EXISTS ledger_entry_by_day ON ledger_entry (booked, kind);

-- The end of each chain, and totals that the entries give again. verify compares the two.
CREATE TABLE IF NOT EXISTS ledger_head (
  contract_id VARCHAR PRIMARY KEY,
  seq INTEGER NOT NULL,
  hash VARCHAR NOT NULL,
  balance BIGINT NOT NULL,
  deposit BIGINT NOT NULL,
  dues VARCHAR NOT NULL,
  undated BIGINT NOT NULL,
  earliest_due DATE
);

CREATE TABLE IF NOT EXISTS books_closing (
  closed_month INTEGER PRIMARY KEY,
  closed_on DATE NOT NULL,
  closed_by VARCHAR NOT NULL,
  entries BIGINT NOT NULL,
  seal VARCHAR NOT NULL,
  hash VARCHAR NOT NULL
);

CREATE TABLE IF NOT EXISTS old_bill (
  bill_month INTEGER NOT NULL,
  contract_id VARCHAR NOT NULL,
  total BIGINT NOT NULL,
  kwh BIGINT,
  PRIMARY KEY (bill_month, contract_id)
);
