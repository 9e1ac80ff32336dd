package jp.kenshin.console.internal.billing;

import static jp.kenshin.console.internal.command.SharedFields.ANY_MONTH;

import java.util.List;
import jp.kenshin.console.internal.command.Call;
import jp.kenshin.console.internal.command.Command;
import jp.kenshin.console.internal.command.CommandSource;
import jp.kenshin.kernel.field.Field;
import jp.kenshin.kernel.field.FieldType;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.invoices.InvoiceLine;
import jp.kenshin.office.invoices.InvoiceNumber;
import jp.kenshin.office.invoices.InvoiceView;
import jp.kenshin.office.invoices.Invoices;
import jp.kenshin.office.listing.Listing;
import jp.kenshin.office.listing.Rows;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Lists and explains invoices. */
@Component
public final class InvoiceCommands implements CommandSource {
  private static final Field NUMBER =
      Field.of("invoice_no", "請求番号", "An invoice number", FieldType.CODE).required();

  private final Invoices invoices;

  @Activate
  public InvoiceCommands(@Reference Invoices invoices) {
    this.invoices = invoices;
  }

  @Override
  public List<Command> commands() {
    return List.of(
        Command.of(Command.Group.BILLING, "invoices", "有効な請求を一覧する", "List the current invoices")
            .argument("MONTH", ANY_MONTH)
            .listing()
            .example("invoices 2025-05 --csv")
            .runs(call -> call.show(invoices.current(call.caller(), call.monthOrNull()))),
        Command.of(
                Command.Group.BILLING,
                "explain",
                "請求の各行の数量、単価、計算式、条項を表示する",
                "Show each line's quantity, price, arithmetic and clause")
            .contract()
            .month()
            .listing()
            .example("explain C0001 2025-05")
            .runs(
                call ->
                    explain(call, invoices.explain(call.caller(), call.contract(), call.month()))),
        Command.of(
                Command.Group.BILLING,
                "invoice show",
                "請求を番号で説明する（訂正前のものも）",
                "Explain an invoice by its number, a corrected one too")
            .argument("INVOICE", NUMBER)
            .listing()
            .example("invoice show C0001-20250401-1")
            .runs(call -> explain(call, List.of(invoices.explain(call.caller(), number(call))))),
        Command.of(
                Command.Group.BILLING,
                "invoice history",
                "契約のすべての請求を、訂正前のものも含めて一覧する",
                "List all of a contract's invoices, corrected ones too")
            .contract()
            .listing()
            .example("invoice history C0001")
            .runs(call -> call.show(invoices.history(call.caller(), call.contract()))),
        Command.of(
                Command.Group.BILLING,
                "held",
                "保留中の請求と、その対処を一覧する",
                "List the held bills, with what to supply")
            .argument("MONTH", ANY_MONTH)
            .listing()
            .example("held 2025-05")
            .runs(call -> call.show(invoices.held(call.caller(), call.monthOrNull()))),
        Command.of(
                Command.Group.BILLING,
                "flagged",
                "要確認の請求を一覧する",
                "List the invoices that are flagged for review")
            .argument("MONTH", ANY_MONTH)
            .listing()
            .example("flagged 2025-05")
            .runs(call -> call.show(invoices.flagged(call.caller(), call.monthOrNull()))),
        Command.of(
                Command.Group.BILLING,
                "invoice review",
                "要確認の請求を確認済みにする",
                "Mark a flagged invoice as reviewed")
            .argument("INVOICE", NUMBER)
            .example("invoice review C0001-20250401-1")
            .runs(call -> call.show(invoices.review(call.caller(), number(call)))));
  }

  private static InvoiceNumber number(Call call) {
    return InvoiceNumber.parse(call.values().text(NUMBER));
  }

  private static void explain(Call call, List<InvoiceView> views) {
    if (call.wantsTableOnly()) {
      List<InvoiceLine> lines =
          views.stream().flatMap(view -> view.explanation().lines().stream()).toList();
      call.show(new Listing<>(views.get(0).lines().columns(), Rows.of(lines)));
      return;
    }
    for (InvoiceView view : views) {
      view.heading().forEach(call::print);
      call.print(Text.EMPTY);
      for (InvoiceLine line : view.explanation().lines()) {
        call.print(Text.of("{0}［{1}］", "{0} [{1}]", line.label(), line.clause()));
        call.print(Text.of("    {0}", "    {0}", line.working()));
        if (!line.note().isEmpty()) {
          call.print(Text.of("    ※ {0}", "    * {0}", line.note()));
        }
      }
      call.print(Text.EMPTY);
      view.footing().forEach(call::print);
      view.explanation().notes().forEach(call::print);
      view.explanation()
          .flags()
          .forEach(flag -> call.print(Text.of("要確認: {0}", "Flagged: {0}", flag)));
      if (view.earlier().isPresent()) {
        call.print(Text.EMPTY);
        call.show(view.changes());
      }
    }
  }
}
