package jp.kenshin.tests.production;

import jp.kenshin.office.core.Location;
import jp.kenshin.store.internal.database.Databases;
import jp.kenshin.tests.support.Components;
import jp.kenshin.tests.support.TestOffice;

/** The product as it will be when the data format next changes. */
final class NextRelease {
  /** Run twice, it would fail on its first statement, or count each invoice twice. */
  static final String STEP =
      """
      ALTER TABLE invoice ADD COLUMN copies INTEGER DEFAULT 0 NOT NULL;
      UPDATE invoice SET copies = copies + 1;
      CREATE TABLE invoice_total (contract_id VARCHAR PRIMARY KEY, total BIGINT NOT NULL);
      INSERT INTO invoice_total SELECT contract_id, SUM(total) FROM invoice GROUP BY contract_id;
      """;

  private NextRelease() {}

  static Databases store(String step) {
    return Components.create(Databases.class).followedBy(step);
  }

  static TestOffice open(Location location) {
    return new TestOffice(location, store(STEP));
  }
}
