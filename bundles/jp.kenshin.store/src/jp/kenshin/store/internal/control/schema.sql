CREATE TABLE IF NOT EXISTS office_user (
  user_name VARCHAR PRIMARY KEY,
  user_role VARCHAR NOT NULL,
  enabled BOOLEAN NOT NULL,
  password_hash VARCHAR NOT NULL,
  token_hash VARCHAR NOT NULL,
  failures INTEGER NOT NULL,
  last_failure BIGINT NOT NULL
);

CREATE TABLE IF NOT EXISTS approval_request (
  request_no BIGINT PRIMARY KEY,
  asked_by VARCHAR NOT NULL,
  asked_at BIGINT NOT NULL,
  action_name VARCHAR NOT NULL,
  subject VARCHAR NOT NULL,
  detail VARCHAR NOT NULL,
  state VARCHAR NOT NULL,
  decided_by VARCHAR NOT NULL,
  changed_at BIGINT NOT NULL,
  note VARCHAR NOT NULL
);
CREATE INDEX IF NOT EXISTS approval_request_by_state ON approval_request (state);

-- Entries are only added. The key needs no counter, so no writer waits for another.
CREATE TABLE IF NOT EXISTS audit_entry (
  at_micros BIGINT NOT NULL,
  tiebreak BIGINT NOT NULL,
  business_day DATE NOT NULL,
  user_name VARCHAR NOT NULL,
  action_name VARCHAR NOT NULL,
  subject VARCHAR NOT NULL,
  detail VARCHAR NOT NULL,
  result VARCHAR NOT NULL,
  approver VARCHAR NOT NULL,
  seal VARCHAR NOT NULL,
  PRIMARY KEY (at_micros, tiebreak)
);
