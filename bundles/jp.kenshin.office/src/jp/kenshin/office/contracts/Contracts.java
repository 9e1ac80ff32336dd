package jp.kenshin.office.contracts;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.FieldType;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.rating.EventType;
import jp.kenshin.kernel.tariff.Plan;
import jp.kenshin.kernel.text.Refusal;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.core.Action;
import jp.kenshin.office.core.Caller;
import jp.kenshin.office.core.Office;
import jp.kenshin.office.listing.Cell;
import jp.kenshin.office.listing.Columns;
import jp.kenshin.office.listing.Listing;
import jp.kenshin.office.listing.Outcome;
import jp.kenshin.office.listing.Rows;
import org.eclipse.jdt.annotation.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Finds and shows contracts, and corrects one by hand. */
@Component(service = Contracts.class)
public final class Contracts {
  /** One field of a contract. */
  public record Detail(Field field, String value) {}

  /** One thing that a revision changed. */
  public record Change(ContractRevision revision, Text what) {}

  private static final Pattern INVOICE_NUMBER = Pattern.compile("(.+)-\\d{8}-\\d+");

  /** The columns of any list of contracts. */
  public static final Columns<ContractSummary> COLUMNS =
      Columns.of(ContractSummary.class)
          .contract(ContractSummary::id)
          .text("customer_name", "契約者名", "Customer", ContractSummary::customerName)
          .text("supply_point", "供給地点特定番号", "Supply point", ContractSummary::supplyPoint)
          .text("plan", "プラン", "Plan", ContractSummary::plan)
          .date("start", "開始日", "Start", ContractSummary::start)
          .date("end", "終了日", "End", ContractSummary::end)
          .number("reading_day", "検針日", "Reading day", summary -> (long) summary.readingDay())
          .coded("payment", "支払方法", "Payment", ContractSummary::payment)
          .text("customer_id", "顧客番号", "Customer no.", ContractSummary::customerId);

  private static final Columns<Detail> DETAILS =
      Columns.of(Detail.class)
          .cell(
              "field",
              "項目",
              "Field",
              Cell.Kind.TEXT,
              detail -> new Cell(Cell.Kind.TEXT, detail.field().name(), detail.field().label()))
          .cell(
              "value",
              "内容",
              "Value",
              Cell.Kind.TEXT,
              detail -> Cell.of(detail.field(), detail.value()));
  private static final Columns<Change> CHANGES =
      Columns.of(Change.class)
          .cell("at", "日時", "Time", Cell.Kind.TEXT, change -> Cell.moment(change.revision().at()))
          .text("user", "担当者", "User", change -> change.revision().user())
          .cell(
              "import_no",
              "取込番号",
              "Import",
              Cell.Kind.NUMBER,
              change ->
                  change.revision().importId() == 0
                      ? Cell.EMPTY
                      : Cell.number(change.revision().importId()))
          .words("change", "内容", "Change", Change::what);
  private static final Columns<ContractEvent> EVENTS =
      Columns.of(ContractEvent.class)
          .contract(ContractEvent::contractId)
          .number("no", "番号", "No.", known -> (long) known.number())
          .text("event", "事象", "Event", known -> known.event().type())
          .date("from", "開始日", "From", known -> known.event().first())
          .date("to", "終了日", "To", known -> known.event().last())
          .text(
              "values",
              "内容",
              "Values",
              known ->
                  known.event().values().byName().entrySet().stream()
                      .map(Object::toString)
                      .collect(Collectors.joining(" ")));

  private final Office office;

  @Activate
  public Contracts(@Reference Office office) {
    this.office = office;
  }

  /** By name, kana, contract, customer, supply point or invoice number; all for empty words. */
  public Listing<ContractSummary> search(Caller caller, String words) {
    Matcher invoice =
        INVOICE_NUMBER.matcher(Normalizer.normalize(words.strip(), Normalizer.Form.NFKC));
    String key = SearchKey.fold(invoice.matches() ? invoice.group(1) : words);
    return COLUMNS.list(
        Rows.stored(office, caller, tx -> tx.store(ContractStore.class).search(key)));
  }

  public long count(Caller caller) {
    return office.read(caller, tx -> tx.store(ContractStore.class).count());
  }

  public Contract get(Caller caller, String id) {
    return office.read(caller, tx -> new ContractBook(tx, caller).require(id));
  }

  /** All of a customer's sites. */
  public List<Contract> ofCustomer(Caller caller, String customerId) {
    return office.read(caller, tx -> tx.store(ContractStore.class).ofCustomer(customerId));
  }

  /**
   * The office's fields and the plan's, for a form. Of a removed set, the stored fields as text.
   */
  public List<Field> fields(Caller caller, Contract contract) {
    ContractVersion version = contract.on(caller.today());
    List<Field> fields = new ArrayList<>(ContractFields.FIXED);
    fields.addAll(ContractFields.DATED);
    Optional<Plan> plan =
        office.read(caller, tx -> tx.plans().find(version.plan(), contract.area()));
    plan.ifPresent(known -> fields.addAll(known.fields()));
    for (String name : version.values().byName().keySet()) {
      if (plan.isEmpty() && fields.stream().noneMatch(field -> field.name().equals(name))) {
        fields.add(Field.of(name, name, name, FieldType.TEXT));
      }
    }
    return fields;
  }

  /** The fields in force on the business date. */
  public Listing<Detail> details(Caller caller, String id) {
    Contract contract = get(caller, id);
    Values row = contract.row(caller.today());
    return DETAILS.list(
        fields(caller, contract).stream()
            .filter(row::has)
            .map(field -> new Detail(field, row.text(field)))
            .toList());
  }

  /**
   * Corrects a contract as a row of the contracts file would.
   *
   * @throws Conflict if it changed since the caller read it
   */
  public Contract correct(Caller caller, Contract opened, Values row, Set<String> columns) {
    return office.write(
        caller,
        Action.of("contract correct", opened.id()),
        tx -> new ContractBook(tx, caller).correct(opened.id(), opened.revision(), row, columns));
  }

  /** Who changed what, when, and from which import. */
  public Listing<Change> changes(Caller caller, String id) {
    get(caller, id);
    List<Change> changes = new ArrayList<>();

    @Nullable ContractRevision last = null;
    for (ContractRevision revision :
        office.<List<ContractRevision>>read(
            caller, tx -> tx.store(ContractStore.class).revisions(id))) {
      changes.add(
          new Change(
              revision, last == null ? Text.of("登録", "added") : revision.differenceFrom(last)));
      last = revision;
    }
    return CHANGES.list(changes);
  }

  public Listing<ContractEvent> events(Caller caller, String id) {
    get(caller, id);
    return EVENTS.list(
        office.<List<ContractEvent>>read(caller, tx -> tx.store(EventStore.class).of(id)));
  }

  /** The kinds of event that a clerk may record for a contract. */
  public List<EventType> eventTypes(Caller caller, String id) {
    return office.read(
        caller,
        tx -> tx.sets().require(new ContractBook(tx, caller).require(id).set()).tariff().events());
  }

  /** Withdraws an event of a kind that the tariff set declares; the others belong to workflows. */
  public Outcome withdrawEvent(Caller caller, String id, int number) {
    Set<String> own =
        eventTypes(caller, id).stream().map(EventType::name).collect(Collectors.toSet());
    return office.write(
        caller,
        Action.of("event remove", id).detailed("no. " + number),
        tx -> {
          EventStore store = tx.store(EventStore.class);
          ContractEvent event =
              store.of(id).stream()
                  .filter(known -> known.number() == number && own.contains(known.event().type()))
                  .findFirst()
                  .orElseThrow(
                      () ->
                          Refusal.of(
                              "契約 {0} に、ここで取り消せる事象 {1} はありません（一覧は events）",
                              "The contract {0} has no event {1} that can be removed here; the command events lists them",
                              id,
                              number));
          store.withdraw(event, caller.user());
          return Outcome.of(
              "事象 {0} を取り消しました。請求済みの月は rebill で訂正してください",
              "Removed event {0}; rebill any month that it was billed in", number);
        });
  }
}
