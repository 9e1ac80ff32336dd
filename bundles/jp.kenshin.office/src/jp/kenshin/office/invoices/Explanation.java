package jp.kenshin.office.invoices;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import jp.kenshin.kernel.money.Amount;
import jp.kenshin.kernel.money.Price;
import jp.kenshin.kernel.rating.Bill;
import jp.kenshin.kernel.rating.LineKind;
import jp.kenshin.kernel.text.Language;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.core.Packing;

/**
 * An invoice's lines and remarks, in both languages.
 *
 * @param notes for the customer
 * @param flags for a clerk to review
 */
public record Explanation(List<InvoiceLine> lines, List<Text> notes, List<Text> flags) {
  private static final String FORMAT = "1";

  public static Explanation of(Bill bill, List<Text> moreFlags) {
    return new Explanation(
        bill.lines().stream().map(InvoiceLine::of).toList(),
        bill.notes(),
        Stream.concat(bill.flags().stream(), moreFlags.stream()).toList());
  }

  public Explanation noting(Text note) {
    return new Explanation(lines, Stream.concat(notes.stream(), Stream.of(note)).toList(), flags);
  }

  public Amount sum() {
    return lines.stream().map(InvoiceLine::amount).reduce(Amount.ZERO, Amount::plus);
  }

  public Amount sum(LineKind kind) {
    return lines.stream()
        .filter(line -> line.kind() == kind)
        .map(InvoiceLine::amount)
        .reduce(Amount.ZERO, Amount::plus);
  }

  /** The stored form, which the invoice's digest seals. */
  public String pack() {
    List<String> parts = new ArrayList<>(lines.size() * 14 + 8);
    parts.add(FORMAT);
    parts.add(Integer.toString(lines.size()));
    for (InvoiceLine line : lines) {
      parts.add(line.kind().name());
      add(parts, line.label());
      parts.add(line.quantity().toPlainString());
      parts.add(line.unit());
      parts.add(line.price().decimal().toPlainString());
      parts.add(line.arithmetic());
      add(parts, line.rounding());
      parts.add(Long.toString(line.amount().sen()));
      add(parts, line.clause());
      add(parts, line.note());
    }
    for (List<Text> remarks : List.of(notes, flags)) {
      parts.add(Integer.toString(remarks.size()));
      remarks.forEach(remark -> add(parts, remark));
    }
    return Packing.pack(parts);
  }

  public static Explanation unpack(String packed) {
    Iterator<String> parts = Packing.unpack(packed).iterator();
    if (!FORMAT.equals(parts.next())) {
      throw new IllegalArgumentException("Unknown format of an explanation");
    }
    List<InvoiceLine> lines =
        repeat(
            parts,
            () ->
                new InvoiceLine(
                    LineKind.valueOf(parts.next()),
                    text(parts),
                    new BigDecimal(parts.next()),
                    parts.next(),
                    Price.of(parts.next()),
                    parts.next(),
                    text(parts),
                    new Amount(Long.parseLong(parts.next())),
                    text(parts),
                    text(parts)));
    return new Explanation(
        lines, repeat(parts, () -> text(parts)), repeat(parts, () -> text(parts)));
  }

  private static void add(List<String> parts, Text text) {
    parts.add(text.in(Language.JA));
    parts.add(text.in(Language.EN));
  }

  private static Text text(Iterator<String> parts) {
    return Text.of(parts.next(), parts.next());
  }

  private static <T> List<T> repeat(Iterator<String> parts, Supplier<T> reader) {
    List<T> items = new ArrayList<>();
    for (int left = Integer.parseInt(parts.next()); left > 0; left--) {
      items.add(reader.get());
    }
    return items;
  }
}
