package jp.kenshin.office.control;

import java.util.List;

/** The named users. */
public interface UserStore {
  /** By name. Empty in a single-user office. */
  List<User> all();

  void save(User user);
}
