package jp.kenshin.office.control;

import java.util.List;
import java.util.Optional;
import jp.kenshin.office.listing.Rows;

/** Requests for a second person's approval. */
public interface RequestStore {
  void add(Request request);

  Optional<Request> find(long number);

  /** Those stored as pending or approved, the oldest first. */
  List<Request> open();

  /** The newest first. */
  Rows<Request> all();

  /** Stores a request's next state, or throws a conflict if it has left the one before. */
  void advance(Request.State before, Request next);
}
