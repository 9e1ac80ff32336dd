package jp.kenshin.office.core;

/** The stores of one database transaction. It belongs to the thread that began it. */
public interface Records {
  /** This transaction's implementation of a port that a use case declares. */
  <T> T store(Class<T> port);

  /**
   * The next number of a series, from 1. The series stays locked until the transaction ends, so it
   * has no gaps, and no place on the billing path.
   */
  long nextNumber(String series);
}
