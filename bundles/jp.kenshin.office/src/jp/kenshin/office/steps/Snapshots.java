package jp.kenshin.office.steps;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import jp.kenshin.kernel.rating.MeterReading;
import jp.kenshin.kernel.rating.SupplyEvent;
import jp.kenshin.kernel.supply.SupplyPoint;
import jp.kenshin.kernel.usage.HalfHours;
import jp.kenshin.office.contracts.Contract;
import jp.kenshin.office.contracts.ContractVersion;
import jp.kenshin.office.core.Packing;
import jp.kenshin.office.core.Transaction;
import jp.kenshin.office.metering.Reading;
import jp.kenshin.office.metering.UsageBlock;

/** What a {@link Trace} keeps of a record, and the way back. */
final class Snapshots {
  private Snapshots() {}

  static String endOf(Contract contract) {
    return Objects.toString(contract.end(), "");
  }

  static Contract withEnd(Contract contract, String end) {
    return contract.endingOn(end.isEmpty() ? null : LocalDate.parse(end));
  }

  /** The customer, the site and the versions, of which the first gives the start. */
  static String versionsOf(Contract contract) {
    List<String> parts =
        new ArrayList<>(List.of(contract.customerId(), contract.supplyPoint().number()));
    for (ContractVersion version : contract.versions()) {
      parts.add(version.effective().toString());
      parts.add(Packing.pack(version.values()));
    }
    return Packing.pack(parts);
  }

  static Contract withVersions(Contract contract, String packed) {
    Iterator<String> parts = Packing.unpack(packed).iterator();
    String customer = parts.next();
    SupplyPoint point = new SupplyPoint(parts.next());
    List<ContractVersion> versions = new ArrayList<>();
    while (parts.hasNext()) {
      versions.add(
          new ContractVersion(LocalDate.parse(parts.next()), Packing.values(parts.next())));
    }
    return new Contract(
        contract.id(),
        customer,
        point,
        versions.get(0).effective(),
        contract.end(),
        contract.endedByNotice(),
        List.copyOf(versions),
        contract.revision());
  }

  static String of(SupplyEvent event) {
    return Packing.pack(
        List.of(
            event.type(),
            event.first().toString(),
            Objects.toString(event.last(), ""),
            Packing.pack(event.values())));
  }

  static SupplyEvent event(String packed) {
    List<String> parts = Packing.unpack(packed);
    LocalDate last = parts.get(2).isEmpty() ? null : LocalDate.parse(parts.get(2));
    return new SupplyEvent(
        parts.get(0), LocalDate.parse(parts.get(1)), last, Packing.values(parts.get(3)));
  }

  /** A step changes nothing of a reading but its kWh. */
  static String of(Reading reading) {
    BigDecimal kwh = reading.figures().kwh();
    return Packing.pack(
        List.of(
            reading.days().first().toString(),
            kwh == null ? "" : kwh.stripTrailingZeros().toPlainString()));
  }

  static Reading withKwh(Reading reading, String packed) {
    String kwh = Packing.unpack(packed).get(1);
    MeterReading old = reading.figures();
    return reading.with(
        new MeterReading(
            kwh.isEmpty() ? null : new BigDecimal(kwh),
            old.maxKw(),
            old.powerFactor(),
            old.extras()));
  }

  static String of(LocalDate first, int[] wh) {
    return first
        + " "
        + IntStream.of(wh).mapToObj(Integer::toString).collect(Collectors.joining(" "));
  }

  /** As blocks that override whatever was imported before. */
  static List<UsageBlock> usage(Transaction tx, SupplyPoint point, String packed) {
    String[] parts = packed.split(" ");
    LocalDate first = LocalDate.parse(parts[0]);
    int[] wh = Stream.of(parts).skip(1).mapToInt(Integer::parseInt).toArray();
    long importId = tx.nextNumber("import");
    List<UsageBlock> blocks = new ArrayList<>();
    int most = UsageBlock.MOST_DAYS * HalfHours.PER_DAY;
    for (int at = 0; at < wh.length; at += most) {
      int[] part = Arrays.copyOfRange(wh, at, Math.min(wh.length, at + most));
      blocks.add(
          new UsageBlock(
              point, first.plusDays(at / HalfHours.PER_DAY), part, importId, blocks.size()));
    }
    return blocks;
  }
}
