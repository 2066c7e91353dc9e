package io.syncplan.formats.internal.graph;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.text.StringEscapeUtils;

/** The character references of HTML 4, which GML's strings and DOT's labels use too. */
public final class Entities {
  private static final Pattern ENTITY =
      Pattern.compile("&(#\\d{1,7}|#[xX]\\p{XDigit}{1,6}|\\w{2,8});");

  private Entities() {}

  public static boolean occurIn(String text) {
    return ENTITY.matcher(text).find();
  }

  /** Whatever names no character stays as it is. */
  public static String decode(String text) {
    return text.indexOf('&') < 0
        ? text
        : ENTITY.matcher(text).replaceAll(found -> Matcher.quoteReplacement(one(found.group())));
  }

  private static String one(String entity) {
    try {
      return entity.equals("&apos;") ? "'" : StringEscapeUtils.unescapeHtml4(entity);
    } catch (IllegalArgumentException beyondUnicode) {
      return entity;
    }
  }
}
