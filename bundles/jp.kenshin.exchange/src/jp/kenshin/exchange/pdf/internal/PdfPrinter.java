package jp.kenshin.exchange.pdf.internal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import jp.kenshin.kernel.text.Language;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.documents.Document;
import jp.kenshin.office.documents.Printer;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.common.PDStream;
import org.osgi.service.component.annotations.Component;

/** Prints documents on A4, embedding the part of the font that each one uses. */
@Component(service = Printer.class)
public final class PdfPrinter implements Printer {
  private static final float MARGIN = 42;
  private static final float TOP = 36;
  private static final float WIDTH = PDRectangle.A4.getWidth() - 2 * MARGIN;
  private static final float FOOTER = PDRectangle.A4.getHeight() - 36;

  private record Faces(Face regular, Face bold) {}

  /** A parsed font is not safe to share, so each printing thread borrows its own. */
  private final Map<Options, Deque<Faces>> idle = new ConcurrentHashMap<>();

  @Override
  public void check(Options options) {
    idle(options).push(borrow(options));
  }

  @Override
  public Printed print(Document document, Options options) {
    Faces faces = borrow(options);
    try {
      Typesetter typesetter = new Typesetter(faces.regular(), faces.bold(), options.language());
      return new Printed(write(document, typesetter, options.language()), typesetter.missing());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      idle(options).push(faces);
    }
  }

  private Deque<Faces> idle(Options options) {
    return idle.computeIfAbsent(options, unused -> new ConcurrentLinkedDeque<>());
  }

  private Faces borrow(Options options) {
    Faces faces = idle(options).poll();
    if (faces != null) {
      return faces;
    }
    FontFiles files = FontFiles.find(options);
    Face regular = Face.load(files.regular());
    return new Faces(
        regular, files.bold().equals(files.regular()) ? regular : Face.load(files.bold()));
  }

  private static byte[] write(Document document, Typesetter typesetter, Language language)
      throws IOException {
    List<Strip> strips = new ArrayList<>(new HeadLayout(typesetter, WIDTH).of(document));
    strips.addAll(new SectionLayout(typesetter, WIDTH).of(document.sections()));
    List<List<Strip>> pages = Pages.of(strips, FOOTER - TOP - 6);
    try (PDDocument pdf = new PDDocument()) {
      PDResources resources = new PDResources();
      for (int at = 0; at < pages.size(); at++) {
        Canvas canvas = new Canvas(typesetter, PDRectangle.A4.getHeight());
        Strip.draw(pages.get(at), canvas, MARGIN, TOP);
        footer(canvas, typesetter, document, (at + 1) + " / " + pages.size());
        PDPage page = new PDPage(PDRectangle.A4);
        page.setResources(resources);
        page.setContents(new PDStream(Subset.stream(pdf, Subset.deflate(canvas.content()))));
        pdf.addPage(page);
      }
      COSDictionary fonts = new COSDictionary();
      for (Map.Entry<Font, Subset> each : typesetter.subsets().entrySet()) {
        fonts.setItem(each.getKey().name(), each.getValue().embedIn(pdf));
      }
      resources.getCOSObject().setItem(COSName.FONT, fonts);
      pdf.getDocumentInformation()
          .setTitle(document.title().in(language) + " " + document.number());
      pdf.getDocumentInformation().setAuthor(document.issuer().name());
      pdf.getDocumentCatalog().setLanguage(language.name().toLowerCase(Locale.ROOT));
      // Left alone, the identifier would come from the clock and no two copies would be equal.
      pdf.setDocumentId((long) document.number().hashCode());
      ByteArrayOutputStream out = new ByteArrayOutputStream(1 << 16);
      pdf.save(out, CompressParameters.NO_COMPRESSION);
      return out.toByteArray();
    }
  }

  private static void footer(Canvas canvas, Typesetter typesetter, Document document, String page) {
    String words = typesetter.line(Text.plain(document.issuer().name() + "　" + document.number()));
    canvas.rule(Ink.RULE, MARGIN, FOOTER, WIDTH);
    canvas.text(words, typesetter.fitted(words, Type.DETAIL, WIDTH - 50), MARGIN, FOOTER + 11);
    canvas.textBefore(page, Type.DETAIL, MARGIN + WIDTH, FOOTER + 11);
  }
}
