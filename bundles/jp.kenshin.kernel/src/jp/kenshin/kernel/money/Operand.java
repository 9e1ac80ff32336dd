package jp.kenshin.kernel.money;

import java.math.BigDecimal;

/**
 * A typed figure that can take part in a {@link Formula}. Its {@code toString} is how it prints.
 */
public interface Operand {
  BigDecimal decimal();
}
