CREATE TABLE IF NOT EXISTS reading (
  supply_point VARCHAR NOT NULL,
  bill_month INTEGER NOT NULL,
  first_day DATE NOT NULL,
  last_day DATE NOT NULL,
  month_given BOOLEAN NOT NULL,
  kwh VARCHAR,
  max_kw VARCHAR,
  power_factor VARCHAR,
  extras VARCHAR NOT NULL,
  import_id BIGINT NOT NULL,
  PRIMARY KEY (supply_point, bill_month, first_day)
);

CREATE INDEX IF NOT EXISTS reading_by_month ON reading (bill_month DESC);

CREATE TABLE IF NOT EXISTS reading_history (
  supply_point VARCHAR NOT NULL,
  first_day DATE NOT NULL,
  fields VARCHAR NOT NULL,
  import_id BIGINT NOT NULL,
  removed_by VARCHAR NOT NULL,
  removed_at BIGINT NOT NULL
);

-- Blocks are only added: an update would make H2's file grow, and would lose a figure's origin.
-- The peak is in the key so that a year's demand history can be read from the index alone.
CREATE TABLE IF NOT EXISTS usage_block (
  supply_point VARCHAR NOT NULL,
  last_day DATE NOT NULL,
  first_day DATE NOT NULL,
  import_id BIGINT NOT NULL,
  serial_no INTEGER NOT NULL,
  peak_wh INTEGER NOT NULL,
  wh BYTEA NOT NULL,
  PRIMARY KEY (supply_point, last_day, first_day, import_id, serial_no, peak_wh)
);
