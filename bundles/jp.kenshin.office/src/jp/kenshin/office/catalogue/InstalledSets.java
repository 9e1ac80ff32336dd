package jp.kenshin.office.catalogue;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import jp.kenshin.kernel.text.MissingInput;
import jp.kenshin.kernel.text.Text;

/** The sets in service at one moment, in the order of their ids. */
public record InstalledSets(List<InstalledSet> all) {
  public InstalledSets {
    all = all.stream().sorted(Comparator.comparing(InstalledSet::id)).toList();
  }

  public Optional<InstalledSet> find(String id) {
    return all.stream().filter(set -> set.id().equals(id)).findFirst();
  }

  public InstalledSet require(String id) {
    return find(id)
        .orElseThrow(
            () ->
                new MissingInput(
                    MissingInput.Input.TARIFF,
                    Text.of(
                        "料金セット {0} がインストールされていません。tariff install で導入してください",
                        "The tariff set {0} is not installed; install it with tariff install",
                        id)));
  }

  /** The same sets, with one added or put in place of the one with its id. */
  public InstalledSets with(InstalledSet other) {
    Stream<InstalledSet> rest = all.stream().filter(set -> !set.id().equals(other.id()));
    return new InstalledSets(Stream.concat(rest, Stream.of(other)).toList());
  }
}
