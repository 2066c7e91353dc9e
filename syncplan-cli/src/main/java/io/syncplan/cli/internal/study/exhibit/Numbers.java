package io.syncplan.cli.internal.study.exhibit;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Numbers as text, the same in every locale. One that is not finite is left empty. */
public final class Numbers {
  private Numbers() {}

  /** For a reader: two decimals, and fewer from 10 on. */
  public static String brief(double value) {
    double size = Math.abs(value);
    String format = size >= 100 ? "%.0f" : size >= 10 ? "%.1f" : "%.2f";
    if (!Double.isFinite(value) || (size > 0 && size < 0.1)) {
      return rounded(value, 2);
    }
    return String.format(Locale.ROOT, format, value);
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
