package jp.kenshin.exchange.pdf.internal;

import java.util.ArrayList;
import java.util.List;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.documents.Document;
import jp.kenshin.office.documents.Figure;
import jp.kenshin.office.documents.Party;
import jp.kenshin.office.documents.Written;

/** The top of a document's first page: title, the two parties, greeting and key figures. */
final class HeadLayout {
  private static final Type TITLE = new Type(19, Font.BOLD, Ink.ACCENT);
  private static final Type RECIPIENT = new Type(13, Font.RECIPIENT, Ink.TEXT);
  private static final Type ISSUER = new Type(10.5f, Font.BOLD, Ink.TEXT);
  private static final Type SMALL = Type.BODY.sized(8);
  private static final float KEY_HEIGHT = 50;
  private static final float PADDING = 11;

  private final Typesetter typesetter;
  private final float width;

  HeadLayout(Typesetter typesetter, float width) {
    this.typesetter = typesetter;
    this.width = width;
  }

  List<Strip> of(Document document) {
    List<Strip> strips = new ArrayList<>();
    strips.add(title(document));
    List<Strip> recipient = recipient(document.recipient(), width * 0.54f);
    List<Strip> issuer = issuer(document.issuer(), width * 0.4f);
    strips.addAll(SectionLayout.beside(recipient, issuer, width * 0.6f));
    strips.add(Strip.space(10));
    strips.addAll(Strip.lines(typesetter.wrap(document.greeting(), SMALL, width), SMALL, 12));
    if (!document.keyFigures().isEmpty()) {
      strips.add(Strip.space(4));
      strips.add(keyFigures(document.keyFigures()));
    }
    return strips;
  }

  private Strip title(Document document) {
    String mark = typesetter.line(document.mark());
    Type markType = Type.HEADING.sized(7.5f);
    float markWidth = mark.isEmpty() ? 0 : typesetter.width(mark, markType) + 12;
    String number = typesetter.line(Text.of("No. {0}", "No. {0}", document.number()));
    Type numberType = typesetter.fitted(number, SMALL, width * 0.3f);
    String issued =
        typesetter.line(Text.of("発行日 {0}", "Issued {0}", Written.date(document.issued())));
    String title = typesetter.line(document.title());
    Type type = typesetter.fitted(title, TITLE, width * 0.68f - markWidth - 12);
    return Strip.of(
        45,
        (canvas, left, top) -> {
          canvas.text(title, type, left, top + 20);
          if (!mark.isEmpty()) {
            float at = left + typesetter.width(title, type) + 12;
            canvas.box(Ink.TINT, at, top + 5.5f, markWidth, 15);
            canvas.text(mark, markType, at + 6, top + 15.8f);
          }
          canvas.textBefore(number, numberType, left + width, top + 9);
          canvas.textBefore(issued, SMALL, left + width, top + 21);
          canvas.box(Ink.ACCENT, left, top + 29, width, 1.6f);
        });
  }

  private List<Strip> recipient(Party party, float room) {
    Type type = RECIPIENT.sized(9);
    List<Strip> strips = new ArrayList<>(address(party, type, room, 13));
    strips.add(Strip.space(4));

    strips.addAll(Strip.lines(typesetter.wrap(party.addressed(), RECIPIENT, room), RECIPIENT, 18));
    strips.add(Strip.space(2));
    strips.addAll(details(party, Type.LABEL, room));
    return strips;
  }

  private List<Strip> issuer(Party party, float room) {
    List<Strip> strips =
        new ArrayList<>(
            Strip.lines(typesetter.wrap(Text.plain(party.name()), ISSUER, room), ISSUER, 15.5f));
    strips.addAll(address(party, SMALL, room, 11.5f));
    strips.addAll(details(party, SMALL, room));
    return strips;
  }

  private List<Strip> address(Party party, Type type, float room, float leading) {
    String code = party.postalCode().replaceFirst("^〒?(\\d{3})-?(\\d{4})$", "〒$1-$2");
    Text address = Text.plain(code + "\n" + party.address());
    return Strip.lines(typesetter.wrap(address, type, room), type, leading);
  }

  private List<Strip> details(Party party, Type type, float room) {
    return Strip.lines(typesetter.wrap(Text.join("\n", party.details()), type, room), type, 11.5f);
  }

  /** The first figure in white on the accent colour, and the others on its tint. */
  private Strip keyFigures(List<Figure> figures) {
    float firstWidth = figures.size() == 1 ? width / 2 : width * 0.34f;
    float otherWidth = (width - firstWidth) / Math.max(1, figures.size() - 1);
    return Strip.of(
        KEY_HEIGHT,
        (canvas, left, top) -> {
          for (int at = 0; at < figures.size(); at++) {
            boolean first = at == 0;
            float x = first ? left : left + firstWidth + (at - 1) * otherWidth + 1.5f;
            float cell = first ? firstWidth : otherWidth - 1.5f;
            canvas.box(first ? Ink.ACCENT : Ink.TINT, x, top, cell, KEY_HEIGHT);
            String label = typesetter.line(figures.get(at).label());
            String value = typesetter.line(figures.get(at).value());
            Type labelType = first ? SMALL.in(Ink.PAPER) : Type.LABEL;
            Type valueType = first ? TITLE.in(Ink.PAPER) : ISSUER;
            float room = cell - 2 * PADDING;
            canvas.text(label, typesetter.fitted(label, labelType, room), x + PADDING, top + 16);
            valueType = typesetter.fitted(value, valueType, room);
            if (first) {
              canvas.textBefore(value, valueType, x + cell - PADDING, top + 40);
            } else {
              canvas.text(value, valueType, x + PADDING, top + 37);
            }
          }
        });
  }
}
