package io.syncplan.cli.internal.benchmark;

import java.util.LinkedHashMap;
import java.util.Map;

/** The nine families of the manual's main table, as patterns for the generators. */
public final class Families {
  private Families() {}

  /** Each pattern by name. At scale 1 they reduce to 15,000 to 35,000 edges. */
  public static Map<String, String> at(int scale) {
    var families = new LinkedHashMap<String, String>();
    String nested = "clustered:nested:size=1000:vertices=" + 5000 * scale;
    families.put("clustered-dense", nested + ":density=2.5:clusters=" + 330 * scale);
    families.put(
        "clustered-joined",
        "clustered:density=2.9:vertices=" + 5000 * scale + ":clusters=" + 200 * scale);
    families.put("clustered-sparse", nested + ":density=1.5:clusters=" + 780 * scale);
    families.put("level", "level:density=1.3:vertices=" + 5000 * scale);
    families.put(
        "pipes-dense",
        "synchronized:density=2.5:vertices=" + 10000 * scale + ":pipes=" + 2850 * scale);
    families.put(
        "pipes-sparse",
        "synchronized:density=1.5:vertices=" + 10000 * scale + ":pipes=" + 1400 * scale);
    families.put(
        "pq-constrained", "pq-constrained:vertices=" + 5000 * scale + ":trees=" + 1750 * scale);
    families.put(
        "sefe-dense", "sefe:density=2.5:vertices=" + 2000 * scale + ":count=" + 2000 * scale);
    families.put("sefe-tree", "sefe:density=2.4:count=0:vertices=" + 2000 * scale);
    return families;
  }
}
