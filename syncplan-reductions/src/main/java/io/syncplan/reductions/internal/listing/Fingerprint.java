package io.syncplan.reductions.internal.listing;

import com.google.common.hash.HashCode;
import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import io.syncplan.reductions.JsonOut;
import java.util.function.Consumer;

/** The SHA-256 of what is written as JSON, by which duplicates are known in little memory. */
public final class Fingerprint implements JsonOut {
  private final Hasher hasher = Hashing.sha256().newHasher();

  private Fingerprint() {}

  public static HashCode of(Consumer<JsonOut> content) {
    var out = new Fingerprint();
    content.accept(out);
    return out.hasher.hash();
  }

  private JsonOut add(char type, Object value) {
    String text = value.toString();
    hasher.putChar(type).putInt(text.length()).putUnencodedChars(text);
    return this;
  }

  @Override
  public JsonOut key(String key) {
    return add(':', key);
  }

  @Override
  public JsonOut value(String text) {
    return add('s', text);
  }

  @Override
  public JsonOut value(long number) {
    return add('n', number);
  }

  @Override
  public JsonOut value(boolean truth) {
    return add('b', truth);
  }

  @Override
  public JsonOut nullValue() {
    return add('0', "");
  }

  @Override
  public JsonOut decimal(double number) {
    return add('n', number);
  }

  @Override
  public JsonOut startObject() {
    return add('{', "");
  }

  @Override
  public JsonOut endObject() {
    return add('}', "");
  }

  @Override
  public JsonOut startArray() {
    return add('[', "");
  }

  @Override
  public JsonOut endArray() {
    return add(']', "");
  }
}
