package jp.kenshin.office.mail;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.contracts.Contract;
import jp.kenshin.office.contracts.ContractFields;
import jp.kenshin.office.contracts.ContractStore;
import jp.kenshin.office.core.Action;
import jp.kenshin.office.core.Caller;
import jp.kenshin.office.core.Office;
import jp.kenshin.office.core.Transaction;
import jp.kenshin.office.documents.BatchResult;
import jp.kenshin.office.documents.Filed;
import jp.kenshin.office.documents.Press;
import jp.kenshin.office.documents.Setbacks;
import jp.kenshin.office.listing.Cell;
import jp.kenshin.office.listing.Outcome;
import jp.kenshin.office.retailers.RetailerStore;
import org.eclipse.jdt.annotation.Nullable;

/**
 * One run of sending. Each attempt is on disk before its message leaves, so a crash can leave one
 * message uncertain but can never send one twice.
 */
final class MailRun implements AutoCloseable {
  private record Envelope(Filed filed, String from, String to, int attempt) {}

  private final Office office;
  private final Caller caller;
  private final Mailer mailer;
  private final Press press;
  private final MailSettings settings;
  private final MailServer server;
  private Mailer.@Nullable Connection connection;
  private long sent;
  private long sentBefore;
  private long withoutAddress;

  MailRun(Office office, Caller caller, Mailer mailer, Press press) {
    this.office = office;
    this.caller = caller;
    this.mailer = mailer;
    this.press = press;
    settings = new MailSettings(office.read(caller, MailSettings.GROUP::read));
    server = settings.server();
  }

  /** Those of the contracts that have an address. */
  List<String> addressed(Transaction tx, List<String> contractIds) {
    List<String> addressed =
        tx.store(ContractStore.class).find(contractIds).values().stream()
            .filter(contract -> !addressOf(contract).isEmpty())
            .map(Contract::id)
            .toList();
    withoutAddress += contractIds.size() - addressed.size();
    return addressed;
  }

  /** Sends those that have not gone yet; with {@code again}, all. */
  void send(List<Filed> documents, boolean again) {
    for (Envelope envelope :
        office.<List<Envelope>>read(caller, tx -> address(tx, documents, again))) {
      caller.progress().step(Text.of("メールを送信中", "Sending e-mail"), sent, 0);
      if (caller.dryRun()) {
        sent++;
      } else {
        post(envelope);
      }
    }
  }

  BatchResult result() {
    Text summary =
        caller.dryRun()
            ? Text.of("{0} 通を送信します", "Messages to send: {0}", sent)
            : Text.of("{0} 通を送信しました", "Messages sent: {0}", sent);
    Setbacks setbacks = press.setbacks();
    return setbacks.of(
        Outcome.of(summary)
            .with("sent", Text.of("送信", "Sent"), Cell.number(sent))
            .with("sent_before", Text.of("送信済み", "Sent before"), Cell.number(sentBefore))
            .with("no_address", Text.of("アドレスなし", "No address"), Cell.number(withoutAddress))
            .with("held", Text.of("要確認", "Held"), Cell.number(setbacks.held())));
  }

  @Override
  public void close() {
    Mailer.Connection open = connection;
    if (open != null) {
      open.close();
    }
  }

  private String addressOf(Contract contract) {
    return contract.on(caller.today()).values().textOr(ContractFields.EMAIL, "");
  }

  private List<Envelope> address(Transaction tx, List<Filed> documents, boolean again) {
    Map<String, Delivery> latest =
        tx.store(DeliveryStore.class).latest(documents.stream().map(Filed::number).toList());
    Map<String, Contract> contracts =
        tx.store(ContractStore.class).find(documents.stream().map(Filed::contractId).toList());
    Map<String, String> senders = new HashMap<>();
    List<Envelope> envelopes = new ArrayList<>();
    for (Filed filed : documents) {
      Delivery last = latest.get(filed.number());
      if (again || last == null || isWanted(filed, last)) {
        Contract contract = Objects.requireNonNull(contracts.get(filed.contractId()));
        String from =
            senders.computeIfAbsent(
                contract.set(), set -> settings.sender(tx.store(RetailerStore.class).require(set)));
        envelopes.add(
            new Envelope(filed, from, addressOf(contract), last == null ? 1 : last.attempt() + 1));
      } else if (last.state() == Delivery.State.SENT) {
        sentBefore++;
      } else {
        holdUncertain(filed);
      }
    }
    return envelopes;
  }

  private static boolean isWanted(Filed filed, Delivery last) {
    return last.state() == Delivery.State.FAILED || last.edition() < filed.edition();
  }

  @SuppressWarnings("resource") // The run owns the connection, and closes it.
  private void post(Envelope envelope) {
    Filed filed = envelope.filed();
    Mailer.Letter letter = CoveringLetter.of(filed, press, envelope.from(), envelope.to());
    Mailer.Connection open = connection;
    if (open == null) {
      open = mailer.connect(server);
      connection = open;
    }
    open.ensureOpen();
    Delivery begun =
        new Delivery(
            filed.number(),
            envelope.attempt(),
            filed.edition(),
            filed.contractId(),
            envelope.to(),
            Delivery.State.UNCERTAIN,
            Instant.now(),
            caller.user(),
            "");
    record(begun, DeliveryStore::begin);
    Mailer.Receipt receipt = open.send(letter);
    record(begun.ended(receipt), DeliveryStore::end);
    switch (receipt.state()) {
      case SENT -> sent++;
      case UNCERTAIN -> holdUncertain(filed);
      case FAILED ->
          press
              .setbacks()
              .hold(
                  filed.number(),
                  Text.of(
                      "送信できませんでした（{0}）。次回の実行で再送します",
                      "not sent ({0}); the next run tries again", receipt.detail()));
    }
  }

  private void record(Delivery delivery, BiConsumer<DeliveryStore, Delivery> step) {
    office.write(
        caller,
        Action.of("mail", delivery.document()).detailed(delivery.state().code()),
        tx -> {
          step.accept(tx.store(DeliveryStore.class), delivery);
          return delivery;
        });
  }

  private void holdUncertain(Filed filed) {
    press
        .setbacks()
        .hold(
            filed.number(),
            Text.of(
                "送信の途中で止まり、届いたかどうか分かりません。サーバーの記録を確かめ、mail send 書類番号 --again か mail confirm 書類番号 を実行してください",
                "sending stopped half-way, so it may have arrived. Look at the server's log, then run"
                    + " mail send NUMBER --again or mail confirm NUMBER"));
  }
}
