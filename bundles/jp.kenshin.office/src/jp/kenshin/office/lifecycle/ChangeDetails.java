package jp.kenshin.office.lifecycle;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.Values;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.contracts.Contract;
import jp.kenshin.office.contracts.ContractFields;
import jp.kenshin.office.listing.Outcome;
import jp.kenshin.office.steps.Dossier;
import jp.kenshin.office.steps.Step;
import jp.kenshin.office.steps.StepFields;
import jp.kenshin.office.steps.Trail;
import jp.kenshin.office.steps.Workflow;

/** Changes who the customer is, where to reach them or how they pay. No price depends on these. */
public final class ChangeDetails extends Step {
  private static final String TRANSFER = "contract transfer";
  private static final Field DAY = StepFields.on("変更日", "Takes effect on");
  private static final List<Field> PERSON =
      List.of(
          ContractFields.KANA,
          ContractFields.POSTAL_CODE,
          ContractFields.ADDRESS,
          ContractFields.EMAIL);
  private static final List<Field> ACCOUNT =
      List.of(
          ContractFields.BANK_CODE,
          ContractFields.BRANCH_CODE,
          ContractFields.ACCOUNT_TYPE,
          ContractFields.ACCOUNT_NUMBER,
          ContractFields.ACCOUNT_NAME,
          ContractFields.PAYER_CODE);

  private final List<Field> fields;

  private ChangeDetails(String name, Text label, String example, Field first, List<Field> others) {
    super(Workflow.CONTRACT, name, label, example);
    fields = Stream.concat(Stream.of(first), others.stream()).toList();
  }

  /** The same customer under another name or address. */
  public static ChangeDetails contact() {
    return new ChangeDetails(
        "contract details",
        Text.of("氏名・住所・メールを変更する", "Change the name, address or e-mail"),
        "--email a@example.com",
        ContractFields.NAME.optional(),
        PERSON);
  }

  public static ChangeDetails payment() {
    return new ChangeDetails(
        "contract payment",
        Text.of("支払方法を変更する", "Change how the customer pays"),
        "--payment card",
        ContractFields.PAYMENT,
        ACCOUNT);
  }

  /** Another customer takes over the contract, with its debts and its deposit (名義変更). */
  public static ChangeDetails transfer() {
    return new ChangeDetails(
        TRANSFER,
        Text.of("名義を変更する（承継）", "Transfer the contract to a successor"),
        "--customer-name \"山田 花子\"",
        ContractFields.NAME,
        PERSON);
  }

  @Override
  public List<Field> options() {
    List<Field> more =
        name().equals(TRANSFER)
            ? List.of(ContractFields.CUSTOMER_ID, StepFields.AGREED, DAY)
            : List.of(DAY);
    return Stream.concat(fields.stream(), more.stream()).toList();
  }

  /** A customer who has left may still owe money or be owed it, from a new address or account. */
  @Override
  public void admit(Dossier dossier) {
    if (name().equals(TRANSFER)) {
      dossier.running();
    } else {
      dossier.contract();
    }
  }

  @Override
  public Values suggest(Dossier dossier) {
    return name().equals(TRANSFER)
        ? Values.NONE
        : dossier.contract().on(dossier.today()).values().only(fields);
  }

  @Override
  public Outcome take(Dossier dossier, Values given, Trail trail) {
    Contract contract = dossier.contract();
    LocalDate day = given.findDate(DAY).orElse(dossier.today());
    Values before = contract.on(day).values();
    Values after = before;
    List<Text> warnings = new ArrayList<>();
    if (name().equals(TRANSFER)
        && !given.text(ContractFields.NAME).equals(before.text(ContractFields.NAME))) {
      warnings.addAll(
          dossier.terms().contracts().succession(given.isYes(StepFields.AGREED)).notes());
      warnings.add(
          Text.of(
              "支払方法と口座は前の名義のままです（contract payment）",
              "The way of paying and the account are still the former customer's (contract payment)"));
      // The successor must not get mail at the former customer's e-mail, or under their kana.
      after = after.with(ContractFields.KANA.name(), "").with(ContractFields.EMAIL.name(), "");
    }
    after = after.with(given.only(fields));
    String customer = given.textOr(ContractFields.CUSTOMER_ID, contract.customerId());
    if (after.equals(before) && customer.equals(contract.customerId())) {
      return trail.nothing(Dated.unchanged(day));
    }
    trail.note(DAY, day);
    trail.save(contract.changedFrom(day, after).withCustomer(customer));
    return Dated.outcome(dossier, day, before, after, warnings);
  }
}
