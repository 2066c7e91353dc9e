package io.syncplan.cli.internal.study.exhibit;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Numbers as text, the same in every locale. One that is not finite is left empty. */
public final class Numbers {
  private Numbers() {}

  /** For a reader: about three digits, and one more where a ratio would round to 1. */
  public static String brief(double value) {
    double size = Math.abs(value);
    if (!Double.isFinite(value) || size < 0.1) {
      return rounded(value, 2);
    }
    boolean nearlyOne = value != 1 && Math.abs(value - 1) < 0.005;
    int decimals = nearlyOne ? 3 : size < 10 ? 2 : size < 100 ? 1 : 0;
    return BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP).toPlainString();
  }

  static String rounded(double value, int digits) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value)
            .round(new MathContext(digits))
            .stripTrailingZeros()
            .toPlainString()
        : "";
  }
}
