package jp.kenshin.exchange.pdf.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.documents.Figure;
import jp.kenshin.office.documents.Section;
import jp.kenshin.office.documents.Table;

/** Lays out the sections of a document's body. */
final class SectionLayout {
  private static final float GUTTER = 18;
  private static final float TALLEST_PAIR = 600;
  private static final float NARROWEST_PAIR = 400;
  private static final Type NOTE = Type.BODY.sized(7.5f);

  private final Typesetter typesetter;
  private final float width;

  SectionLayout(Typesetter typesetter, float width) {
    this.typesetter = typesetter;
    this.width = width;
  }

  /** Two columns side by side, or one under the other if they are too tall for that. */
  static List<Strip> beside(List<Strip> left, List<Strip> right, float offset) {
    Strip pair = Strip.beside(left, right, offset);
    return pair.height() <= TALLEST_PAIR
        ? List.of(pair)
        : Stream.concat(left.stream(), right.stream()).toList();
  }

  List<Strip> of(List<Section> sections) {
    List<Strip> strips = new ArrayList<>();
    for (Section section : sections) {
      if (section instanceof Table table) {
        strips.addAll(titled(table.title(), new TableLayout(typesetter, table, width).strips()));
      } else if (section instanceof Section.Facts facts) {
        strips.addAll(titled(facts.title(), facts(facts.figures())));
      } else if (section instanceof Section.Notes notes) {
        strips.addAll(titled(notes.title(), notes(notes.paragraphs())));
      } else if (section instanceof Section.Chart chart) {
        strips.addAll(titled(chart.title(), new ChartLayout(typesetter, width).of(chart.bars())));
      } else if (section instanceof Section.Beside pair) {
        strips.addAll(beside(half().of(pair.left()), half().of(pair.right()), secondColumn()));
      }
    }
    return strips;
  }

  private SectionLayout half() {
    return new SectionLayout(typesetter, (width - GUTTER) / 2);
  }

  private float secondColumn() {
    return (width + GUTTER) / 2;
  }

  private List<Strip> titled(Text title, List<Strip> body) {
    if (body.isEmpty()) {
      return body;
    }
    String words = typesetter.line(title);
    List<Strip> strips = new ArrayList<>(List.of(Strip.space(words.isEmpty() ? 4 : 11)));
    if (!words.isEmpty()) {
      Type type = typesetter.fitted(words, Type.HEADING, width - 7);
      Strip.Drawing heading =
          (canvas, left, top) -> {
            canvas.box(Ink.ACCENT, left, top + 0.5f, 2.5f, 10);
            canvas.text(words, type, left + 7, top + 9);
          };
      strips.add(Strip.of(15, heading).kept());
    }
    strips.addAll(body);
    return strips;
  }

  private List<Strip> facts(List<Figure> figures) {
    if (width >= NARROWEST_PAIR && figures.size() > 3) {
      int middle = (figures.size() + 1) / 2;
      return beside(
          half().facts(figures.subList(0, middle)),
          half().facts(figures.subList(middle, figures.size())),
          secondColumn());
    }
    return TableLayout.ofFacts(typesetter, figures, width).rows();
  }

  private List<Strip> notes(List<Text> paragraphs) {
    List<Strip> strips = new ArrayList<>();
    for (Text paragraph : paragraphs) {
      if (!strips.isEmpty()) {
        strips.add(Strip.space(2));
      }
      strips.addAll(Strip.lines(typesetter.wrap(paragraph, NOTE, width), NOTE, 11));
    }
    return strips;
  }
}
