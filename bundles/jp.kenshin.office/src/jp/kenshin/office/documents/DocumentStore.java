package jp.kenshin.office.documents;

import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import jp.kenshin.kernel.text.Text;
import jp.kenshin.office.listing.Rows;
import org.eclipse.jdt.annotation.Nullable;

/** The archive of documents. Nothing here changes or deletes one. */
public interface DocumentStore {
  /** What a list shows of one edition. */
  record Summary(String number, int edition, String contractId, LocalDate issued, Text title) {}

  /** The latest edition of each of these that has been filed, by number. */
  Map<String, Filed> latest(Collection<String> numbers);

  Optional<Filed> find(String number, int edition);

  void add(List<Filed> documents);

  /** One contract's, or all, newest first. */
  Rows<Summary> list(@Nullable String contractId);

  default Optional<Filed> latest(String number) {
    return Optional.ofNullable(latest(List.of(number)).get(number));
  }

  /** The document that has this number; the first time, it is composed and filed. */
  default Filed file(String contractId, String number, Supplier<Document> composer) {
    return latest(number)
        .orElseGet(
            () -> {
              Filed first = new Filed(contractId, 1, composer.get());
              if (!first.number().equals(number)) {
                throw new IllegalArgumentException(first.number() + " was composed for " + number);
              }
              add(List.of(first));
              return first;
            });
  }
}
