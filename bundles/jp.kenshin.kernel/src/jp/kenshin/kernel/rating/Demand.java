package jp.kenshin.kernel.rating;

import jp.kenshin.kernel.money.Kw;
import jp.kenshin.kernel.money.Percent;
import org.eclipse.jdt.annotation.Nullable;

/** The figures that a bill by contract power rests on. The power factor is absent at no use. */
public record Demand(Kw maximum, Kw contractPower, @Nullable Percent powerFactor) {}
