package jp.kenshin.office.contracts;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.supply.SupplyPoint;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.catalogue.Plans;
import jp.kenshin.office.intake.Batch;
import jp.kenshin.office.intake.ChunkedSink;
import jp.kenshin.office.intake.Differences;
import jp.kenshin.office.intake.Problem;
import jp.kenshin.office.intake.Repeats;
import jp.kenshin.office.intake.RowSink;

/** Stores one contracts file, a chunk at a time. */
final class ContractSink implements RowSink {
  /** Two contracts on one supply point, which a later row may still put right by ending one. */
  private record Overlap(long row, String id) {}

  private final Batch batch;
  private final ContractStore store;
  private final ContractRules rules;
  private final RowSink chunks;
  private final List<Overlap> overlaps = new ArrayList<>();
  private final Set<String> ignoredColumns = new HashSet<>();

  ContractSink(Batch batch) {
    this.batch = batch;
    store = batch.tx().store(ContractStore.class);
    rules = new ContractRules(batch.tx().plans());
    chunks = new ChunkedSink<>(values -> new ContractRow(values, batch.columns()), this::take);
  }

  @Override
  public void accept(long row, Values values) {
    chunks.accept(row, values);
  }

  @Override
  public void finish() {
    chunks.finish();
    for (Overlap overlap : overlaps) {
      Contract contract =
          Objects.requireNonNull(store.find(List.of(overlap.id())).get(overlap.id()));
      try {
        ContractRules.refuseOverlap(contract, store.at(List.of(contract.supplyPoint())));
      } catch (Refusal refusal) {
        batch.reject(Problem.of(overlap.row(), contract.row(contract.start()), refusal));
      }
    }
  }

  private void take(List<ChunkedSink.Numbered<ContractRow>> rows) {
    Map<String, Contract> known =
        new HashMap<>(store.find(rows.stream().map(row -> row.item().id()).distinct().toList()));
    Map<String, Long> changedAt = new LinkedHashMap<>();
    Set<String> seen = new HashSet<>();
    for (ChunkedSink.Numbered<ContractRow> row : rows) {
      String id = row.item().id();
      try {
        Optional<Contract> old = Optional.ofNullable(known.get(id));
        Contract next = next(row.row(), row.item(), old, !seen.add(id));
        if (!old.equals(Optional.of(next))) {
          known.put(id, next);
          changedAt.put(id, row.row());
        }
      } catch (Refusal refusal) {
        batch.reject(Problem.of(row.row(), row.item().values(), refusal));
      }
    }
    List<Contract> changed =
        changedAt.keySet().stream().map(id -> Objects.requireNonNull(known.get(id))).toList();
    store.save(changed, batch.caller().user(), batch.id());
    Map<SupplyPoint, Long> perPoint =
        store.countAt(changed.stream().map(Contract::supplyPoint).toList());
    for (Contract contract : changed) {
      if (perPoint.getOrDefault(contract.supplyPoint(), 0L) > 1) {
        overlaps.add(new Overlap(changedAt.getOrDefault(contract.id(), 0L), contract.id()));
      }
    }
  }

  private Contract next(long number, ContractRow row, Optional<Contract> old, boolean repeated) {
    Plans plans = batch.tx().plans();
    Contract next = old.isPresent() ? row.applyTo(old.get(), plans) : row.create(plans);
    if (old.equals(Optional.of(next))) {
      batch.unchanged();
      return next;
    }
    if (old.isPresent()
        && !row.values().has(ContractFields.EFFECTIVE)
        && (repeated || cameFromThisFile(next.id()))) {
      throw ContractFields.ID.refuse(Repeats.contradiction(Text.plain(next.id())));
    }
    rules.check(next).forEach(finding -> batch.warn(number, finding.message()));
    LocalDate day = row.values().findDate(ContractFields.EFFECTIVE).orElse(next.start());
    warnOfIgnored(number, row.values(), next.row(day));
    old.ifPresentOrElse(
        was -> batch.changed(Differences.of(next.id(), was.row(day), next.row(day))), batch::added);
    return next;
  }

  private boolean cameFromThisFile(String id) {
    return store.revisions(id).stream().anyMatch(revision -> revision.importId() == batch.id());
  }

  private void warnOfIgnored(long number, Values given, Values kept) {
    given
        .byName()
        .forEach(
            (name, value) -> {
              boolean saysNothing =
                  value.equals("no")
                      || value.equals("0")
                      || name.equals(ContractFields.EFFECTIVE.name());
              if (!saysNothing && !kept.has(name) && ignoredColumns.add(name)) {
                batch.warn(
                    number,
                    Text.of(
                        "この料金セットは列 {0} を使わないため、取り込みません",
                        "this tariff set has no use for the column {0}, which is left out", name));
              }
            });
  }
}
