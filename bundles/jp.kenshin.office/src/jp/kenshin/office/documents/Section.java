package jp.kenshin.office.documents;

import java.util.List;
import java.util.OptionalLong;
import jp.kenshin.kernel.text.Text;

/** A part of a document's body. Sections follow one another and run on over pages. */
public sealed interface Section
    permits Section.Facts, Section.Notes, Section.Chart, Section.Beside, Table {

  /** Labelled values, in two columns where the section has the page's width. */
  record Facts(Text title, List<Figure> figures) implements Section {
    public Facts {
      figures = List.copyOf(figures);
    }
  }

  /** Paragraphs of running text. */
  record Notes(Text title, List<Text> paragraphs) implements Section {
    public Notes {
      paragraphs = List.copyOf(paragraphs);
    }
  }

  /** A bar chart, whose last bar stands out. */
  record Chart(Text title, List<Bar> bars) implements Section {
    public Chart {
      bars = List.copyOf(bars);
    }
  }

  /**
   * One bar of a chart. A bar without a value is left blank, which is not the same as zero.
   *
   * @param group a second line under the label, such as the year, or empty
   */
  record Bar(Text label, Text group, OptionalLong value) {}

  /** Two columns of sections. They go one under the other if they would not fit on a page. */
  record Beside(List<Section> left, List<Section> right) implements Section {
    public Beside {
      left = List.copyOf(left);
      right = List.copyOf(right);
    }
  }
}
