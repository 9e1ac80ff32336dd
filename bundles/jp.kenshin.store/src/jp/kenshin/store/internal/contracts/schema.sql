-- The columns from customer_name on repeat the latest version, for lists and search.
CREATE TABLE IF NOT EXISTS contract (
  contract_id VARCHAR PRIMARY KEY,
  customer_id VARCHAR NOT NULL,
  supply_point VARCHAR NOT NULL,
  start_day DATE NOT NULL,
  end_day DATE,
  ended_by_notice BOOLEAN NOT NULL,
  revision INTEGER NOT NULL,
  customer_name VARCHAR NOT NULL,
  plan_id VARCHAR NOT NULL,
  area VARCHAR NOT NULL,
  reading_day INTEGER NOT NULL,
  payment VARCHAR NOT NULL,
  search_key VARCHAR NOT NULL
);
CREATE INDEX IF NOT EXISTS contract_by_point ON contract (supply_point);
CREATE INDEX IF NOT EXISTS contract_by_customer ON contract (customer_id);
CREATE INDEX IF NOT EXISTS contract_by_end ON contract (end_day);

-- Each save adds all of a contract's versions under its next revision. Nothing is updated.
CREATE TABLE IF NOT EXISTS contract_version (
  contract_id VARCHAR NOT NULL,
  revision INTEGER NOT NULL,
  place INTEGER NOT NULL,
  effective DATE NOT NULL,
  fields VARCHAR NOT NULL,
  end_day DATE,
  saved_by VARCHAR NOT NULL,
  saved_at BIGINT NOT NULL,
  import_id BIGINT NOT NULL,
  PRIMARY KEY (contract_id, revision, place)
);
CREATE INDEX IF NOT EXISTS contract_version_by_place ON contract_version (place);

CREATE TABLE IF NOT EXISTS contract_event (
  contract_id VARCHAR NOT NULL,
  event_no INTEGER NOT NULL,
  event_type VARCHAR NOT NULL,
  first_day DATE NOT NULL,
  last_day DATE,
  fields VARCHAR NOT NULL,
  added_by VARCHAR NOT NULL,
  added_at BIGINT NOT NULL,
  withdrawn_by VARCHAR,
  PRIMARY KEY (contract_id, event_no)
);
