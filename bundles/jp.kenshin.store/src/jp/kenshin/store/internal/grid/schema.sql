-- gaps has a bit for each half-hour left out, and so is empty for a complete month.
CREATE TABLE IF NOT EXISTS grid_delivery (
  supply_point VARCHAR NOT NULL,
  reading_date DATE NOT NULL,
  serial_no VARCHAR NOT NULL,
  is_partial BOOLEAN NOT NULL,
  first_day DATE NOT NULL,
  last_day DATE NOT NULL,
  gaps BYTEA NOT NULL,
  has_reading BOOLEAN NOT NULL,
  PRIMARY KEY (supply_point, reading_date, serial_no, is_partial, first_day)
);
