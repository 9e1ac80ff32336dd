package jp.kenshin.office.mail;

import java.util.ArrayList;
import java.util.List;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.documents.Document;
import jp.kenshin.office.documents.Figure;
import jp.kenshin.office.documents.Filed;
import jp.kenshin.office.documents.Party;
import jp.kenshin.office.documents.Press;

/** The message that carries a document. */
final class CoveringLetter {
  private CoveringLetter() {}

  static Mailer.Letter of(Filed filed, Press press, String from, String to) {
    Document document = filed.document();
    Party issuer = document.issuer();
    List<Text> lines = new ArrayList<>();
    lines.add(Text.of("{0}\n", "Dear {0},\n", document.recipient().addressed()));
    lines.add(
        Text.of(
            "平素より{0}をご利用いただき、ありがとうございます。\n「{1}」（No. {2}）を添付の PDF でお届けします。\n",
            "Please find attached: {1}, no. {2}, from {0}.\n",
            issuer.name(),
            document.title(),
            document.number()));
    for (Figure figure : document.keyFigures()) {
      lines.add(Text.of("　{0}：{1}", "  {0}: {1}", figure.label(), figure.value()));
    }
    lines.add(Text.plain(("\n-- \n" + issuer.name() + "\n" + issuer.address()).stripTrailing()));
    lines.addAll(issuer.details());
    Text subject =
        Text.of(
            "【{0}】{1}（No. {2}）",
            "{0}: {1}, no. {2}", issuer.name(), document.title(), document.number());
    return new Mailer.Letter(
        from,
        issuer.name(),
        to,
        subject.in(press.language()),
        Text.join("\n", lines).in(press.language()) + "\n",
        filed.fileName(),
        press.print(filed));
  }
}
