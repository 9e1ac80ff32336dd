CREATE TABLE IF NOT EXISTS setting (
  name VARCHAR PRIMARY KEY,
  content VARCHAR NOT NULL
);

CREATE TABLE IF NOT EXISTS import_log (
  import_id BIGINT PRIMARY KEY,
  kind VARCHAR NOT NULL,
  source VARCHAR NOT NULL,
  imported_by VARCHAR NOT NULL,
  imported_at BIGINT NOT NULL,
  added BIGINT NOT NULL,
  changed BIGINT NOT NULL
);

CREATE TABLE IF NOT EXISTS tariff_row (
  tariff_set VARCHAR NOT NULL,
  table_name VARCHAR NOT NULL,
  row_key VARCHAR NOT NULL,
  fields VARCHAR NOT NULL,
  import_id BIGINT NOT NULL,
  PRIMARY KEY (tariff_set, table_name, row_key)
);

CREATE TABLE IF NOT EXISTS rate (
  name VARCHAR NOT NULL,
  area VARCHAR NOT NULL,
  voltage VARCHAR NOT NULL,
  from_month INTEGER NOT NULL,
  to_month INTEGER NOT NULL,
  price VARCHAR NOT NULL,
  import_id BIGINT NOT NULL,
  PRIMARY KEY (name, area, voltage, from_month, to_month)
);

CREATE TABLE IF NOT EXISTS spot (
  area VARCHAR NOT NULL,
  spot_day DATE NOT NULL,
  prices BYTEA NOT NULL,
  import_id BIGINT NOT NULL,
  PRIMARY KEY (area, spot_day)
);

CREATE TABLE IF NOT EXISTS holiday (
  holiday_date DATE PRIMARY KEY,
  name VARCHAR NOT NULL,
  import_id BIGINT NOT NULL
);
