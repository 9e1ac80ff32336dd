package jp.kenshin.office.intake;

import java.time.Instant;

/** An entry of the import log. Only imports that changed something have one. */
public record LoggedImport(
    long id, String kind, String source, String user, Instant at, long added, long changed) {}
