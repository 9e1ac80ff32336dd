CREATE TABLE IF NOT EXISTS retailer (
  tariff_set VARCHAR PRIMARY KEY,
  fields VARCHAR NOT NULL,
  import_id BIGINT NOT NULL
);

CREATE TABLE IF NOT EXISTS filed_document (
  document_no VARCHAR NOT NULL,
  edition INTEGER NOT NULL,
  contract_id VARCHAR NOT NULL,
  issued DATE NOT NULL,
  title VARCHAR NOT NULL,
  body BYTEA NOT NULL,
  PRIMARY KEY (document_no, edition)
);
CREATE INDEX IF NOT EXISTS filed_document_by_contract ON filed_document (contract_id);

-- The primary key lets only one of two processes begin the same attempt.
CREATE TABLE IF NOT EXISTS mail_delivery (
  document_no VARCHAR NOT NULL,
  attempt INTEGER NOT NULL,
  edition INTEGER NOT NULL,
  contract_id VARCHAR NOT NULL,
  address VARCHAR NOT NULL,
  state VARCHAR NOT NULL,
  attempted_at BIGINT NOT NULL,
  sent_by VARCHAR NOT NULL,
  detail VARCHAR NOT NULL,
  PRIMARY KEY (document_no, attempt)
);
CREATE INDEX IF NOT EXISTS mail_delivery_by_contract ON mail_delivery (contract_id);
CREATE INDEX IF NOT EXISTS mail_delivery_by_state ON mail_delivery (state);
