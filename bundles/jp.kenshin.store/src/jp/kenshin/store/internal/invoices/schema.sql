-- The primary key is what makes a run safe to repeat, after a crash and from several workers.
CREATE TABLE IF NOT EXISTS invoice (
  contract_id VARCHAR NOT NULL,
  first_day DATE NOT NULL,
  revision INTEGER NOT NULL,
  invoice_no VARCHAR NOT NULL,
  last_day DATE NOT NULL,
  bill_month INTEGER NOT NULL,
  issued DATE NOT NULL,
  due DATE NOT NULL,
  customer_name VARCHAR NOT NULL,
  postal_code VARCHAR NOT NULL,
  address VARCHAR NOT NULL,
  payment VARCHAR NOT NULL,
  supply_point VARCHAR NOT NULL,
  plan_id VARCHAR NOT NULL,
  plan_name VARCHAR NOT NULL,
  voltage VARCHAR NOT NULL,
  tariff_version VARCHAR NOT NULL,
  kwh BIGINT NOT NULL,
  total BIGINT NOT NULL,
  tax BIGINT NOT NULL,
  tax_rate VARCHAR NOT NULL,
  surcharge BIGINT NOT NULL,
  subsidy_sen BIGINT NOT NULL,
  max_kw BIGINT,
  contract_kw BIGINT,
  power_factor VARCHAR,
  replaces VARCHAR,
  correction VARCHAR,
  flagged BOOLEAN NOT NULL,
  explanation_digest VARCHAR NOT NULL,
  PRIMARY KEY (contract_id, first_day, revision)
);
CREATE INDEX IF NOT EXISTS invoice_by_month ON invoice (bill_month, contract_id, first_day);
CREATE INDEX IF NOT EXISTS invoice_by_flag ON invoice (flagged);

CREATE TABLE IF NOT EXISTS invoice_explanation (
  invoice_no VARCHAR PRIMARY KEY,
  explanation VARCHAR NOT NULL
);

CREATE TABLE IF NOT EXISTS invoice_withdrawal (
  invoice_no VARCHAR PRIMARY KEY,
  withdrawn DATE NOT NULL
);

CREATE TABLE IF NOT EXISTS invoice_review (
  invoice_no VARCHAR PRIMARY KEY,
  reviewed_by VARCHAR NOT NULL,
  reviewed DATE NOT NULL
);

CREATE TABLE IF NOT EXISTS held_bill (
  bill_month INTEGER NOT NULL,
  contract_id VARCHAR NOT NULL,
  first_day DATE NOT NULL,
  last_day DATE NOT NULL,
  missing_input VARCHAR NOT NULL,
  reason VARCHAR NOT NULL,
  held DATE NOT NULL,
  PRIMARY KEY (bill_month, contract_id, first_day)
);
