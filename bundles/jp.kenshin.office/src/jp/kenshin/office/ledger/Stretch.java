package jp.kenshin.office.ledger;

import java.util.List;

/**
 * The part of a chain that one invoice's document tells of: all since the invoice before.
 *
 * @param earlier the entries that earlier documents told of
 * @param since the rest, through the invoice and what billing posted with it
 */
public record Stretch(List<Entry> earlier, List<Entry> since) {
  public static Stretch of(Account account, Entry invoice) {
    List<Entry> entries = account.entries();
    int from = 0;
    for (Entry entry : entries.subList(0, invoice.seq() - 1)) {
      if (entry.isInvoice()) {
        from = endOf(entry, entries);
      }
    }
    return new Stretch(entries.subList(0, from), entries.subList(from, endOf(invoice, entries)));
  }

  /** Whether the entry with this seq falls within it. */
  boolean holds(int seq) {
    return seq > earlier.size() && seq <= earlier.size() + since.size();
  }

  /** A credit that billing posts straight after an invoice, and that concerns it, belongs to it. */
  private static int endOf(Entry invoice, List<Entry> entries) {
    int end = invoice.seq();
    for (Entry next : entries.subList(end, entries.size())) {
      if (next.effect() == Effect.CREDIT
          && !next.isReversal()
          && next.concerns() == invoice.seq()) {
        end = next.seq();
      } else if (!next.kind().equals(EntryKind.TAX_ROUNDING)) {
        break;
      }
    }
    return end;
  }
}
