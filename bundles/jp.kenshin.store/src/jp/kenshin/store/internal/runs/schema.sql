-- These only share the work out. What keeps an invoice from being issued twice is its own key.
CREATE TABLE IF NOT EXISTS billing_run (
  bill_month INTEGER PRIMARY KEY,
  run_no BIGINT NOT NULL,
  hold_flagged BOOLEAN NOT NULL,
  business_day DATE NOT NULL,
  tariffs VARCHAR NOT NULL,
  started_by VARCHAR NOT NULL
);

CREATE TABLE IF NOT EXISTS billing_chunk (
  run_no BIGINT NOT NULL,
  after_id VARCHAR NOT NULL,
  last_id VARCHAR,
  done BOOLEAN NOT NULL,
  passes INTEGER NOT NULL,
  PRIMARY KEY (run_no, after_id)
);
