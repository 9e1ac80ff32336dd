CREATE TABLE IF NOT EXISTS bank_order (
  order_no BIGINT PRIMARY KEY,
  tariff_set VARCHAR NOT NULL,
  kind VARCHAR NOT NULL,
  consignor_code VARCHAR NOT NULL,
  consignor VARCHAR NOT NULL,
  order_day DATE NOT NULL,
  made DATE NOT NULL,
  written BOOLEAN NOT NULL
);

CREATE TABLE IF NOT EXISTS bank_item (
  order_no BIGINT NOT NULL,
  contract_id VARCHAR NOT NULL,
  account VARCHAR NOT NULL,
  amount BIGINT NOT NULL,
  mandate VARCHAR NOT NULL,
  customer_number VARCHAR NOT NULL,
  entries VARCHAR NOT NULL,
  excused BOOLEAN NOT NULL,
  state VARCHAR NOT NULL,
  answer VARCHAR,
  PRIMARY KEY (order_no, contract_id)
);
CREATE INDEX IF NOT EXISTS bank_item_by_contract ON bank_item (contract_id);
CREATE INDEX IF NOT EXISTS bank_item_by_customer_number ON bank_item (customer_number);
CREATE INDEX IF NOT EXISTS bank_item_by_state ON bank_item (state);

-- The fingerprint is what lets a line count once, in whichever files it comes.
CREATE TABLE IF NOT EXISTS bank_transfer (
  transfer_no BIGINT PRIMARY KEY,
  account VARCHAR NOT NULL,
  reference VARCHAR NOT NULL,
  received DATE NOT NULL,
  amount BIGINT NOT NULL,
  payer_code VARCHAR NOT NULL,
  payer_name VARCHAR NOT NULL,
  origin VARCHAR NOT NULL,
  message VARCHAR NOT NULL,
  cancellation BOOLEAN NOT NULL,
  state VARCHAR NOT NULL,
  shares VARCHAR NOT NULL,
  remark VARCHAR NOT NULL,
  by_hand BOOLEAN NOT NULL,
  fingerprint VARCHAR NOT NULL UNIQUE,
  import_id BIGINT NOT NULL
);
CREATE INDEX IF NOT EXISTS bank_transfer_by_state ON bank_transfer (state);
CREATE INDEX IF NOT EXISTS bank_transfer_by_payer ON bank_transfer (payer_name);
CREATE INDEX IF NOT EXISTS bank_transfer_by_day ON bank_transfer (received);
