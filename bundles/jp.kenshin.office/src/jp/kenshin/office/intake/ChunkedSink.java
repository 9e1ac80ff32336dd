package jp.kenshin.office.intake;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import jp.kenshin.kernel.field.Values;

/** A sink that takes rows a few hundred at a time, to look them up and store them together. */
public final class ChunkedSink<T> implements RowSink {
  /** What was made of a row, with the row's number. */
  public record Numbered<T>(long row, T item) {}

  private static final int CHUNK = 500;

  private final Function<Values, T> parser;
  private final Consumer<List<Numbered<T>>> taker;
  private final List<Numbered<T>> waiting = new ArrayList<>();

  public ChunkedSink(Function<Values, T> parser, Consumer<List<Numbered<T>>> taker) {
    this.parser = parser;
    this.taker = taker;
  }

  @Override
  public void accept(long row, Values values) {
    waiting.add(new Numbered<>(row, parser.apply(values)));
    if (waiting.size() >= CHUNK) {
      finish();
    }
  }

  @Override
  public void finish() {
    List<Numbered<T>> chunk = List.copyOf(waiting);
    waiting.clear();
    if (!chunk.isEmpty()) {
      taker.accept(chunk);
    }
  }
}
