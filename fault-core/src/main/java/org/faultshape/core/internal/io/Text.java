package org.faultshape.core.internal.io;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.stream.IntStream;
import org.faultshape.core.InvalidInputException;

/** The lines of a text file, whatever its encoding and line endings. They count from 1. */
public final class Text {
  private static final Charset WESTERN = Charset.forName("windows-1252");
  private static final char BYTE_ORDER_MARK = '\uFEFF';
  private static final char DOS_END_OF_FILE = 0x1A;

  private final String content;
  private final Charset charset;
  private final int[] lineEnds;

  private Text(InputFile file, String content, Charset charset) {
    this.content = content;
    this.charset = charset;
    Limit.LINES.check(file, ends().count(), 2 * Integer.BYTES);
    lineEnds = ends().toArray();
    for (int number = 1; number <= lineCount(); number++) {
      Limit.LINE_LENGTH.check(file, lineEnds[number - 1] - start(number));
    }
  }

  public static Text of(InputFile file) {
    return of(file, file.bytes());
  }

  public static Text of(InputFile file, byte[] bytes) {
    Charset charset = unicodeFormOf(bytes);
    String content;
    try {
      content = charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      if (!charset.equals(UTF_8)) {
        throw notText(file);
      }
      // Code pages agree on digits and English letters, so a wrong one can only garble names.
      charset = WESTERN;
      int mark =
          new String(bytes, 0, Math.min(3, bytes.length), UTF_8).equals("" + BYTE_ORDER_MARK)
              ? 3
              : 0;
      content = new String(bytes, mark, bytes.length - mark, charset);
    }
    content = withoutPadding(content).replace("" + BYTE_ORDER_MARK, "");
    if (content.indexOf(0) >= 0) {
      throw notText(file);
    }
    return new Text(file, content, charset);
  }

  /** Tells UTF-16 and UTF-32 by their mark or, without one, by the zeros beside a plain letter. */
  public static Charset unicodeFormOf(byte[] bytes) {
    int start = bytes.length < 4 ? -1 : ByteBuffer.wrap(bytes).getInt();
    if (start == 0xFFFE0000 || (start & 0x00FFFFFF) == 0) {
      return Charset.forName("UTF-32LE");
    }
    if (start >>> 16 == 0) {
      return Charset.forName("UTF-32BE");
    }
    if (start >>> 16 == 0xFFFE || (start & 0x00FF00FF) == 0) {
      return UTF_16LE;
    }
    return start >>> 16 == 0xFEFF || (start & 0xFF00FF00) == 0 ? UTF_16BE : UTF_8;
  }

  public int lineCount() {
    return lineEnds.length;
  }

  /** Returns a line without its ending, and with typographic spaces made plain. */
  public String line(int number) {
    int end = lineEnds[number - 1];
    int stop = end > start(number) && content.charAt(end - 1) == '\r' ? end - 1 : end;
    return content
        .substring(start(number), stop)
        .replace('\u00A0', ' ')
        .replace('\u202F', ' ')
        .replace("\u200B", "");
  }

  public String encoding() {
    return charset.name();
  }

  /** Tells whether the file named no encoding and is not UTF-8. */
  public boolean isEncodingAssumed() {
    return charset.equals(WESTERN);
  }

  private int start(int number) {
    return number == 1 ? 0 : lineEnds[number - 2] + 1;
  }

  private IntStream ends() {
    return IntStream.rangeClosed(0, content.length()).filter(this::endsLine);
  }

  private boolean endsLine(int at) {
    if (at == content.length()) {
      return at > 0 && !endsLine(at - 1);
    }
    char c = content.charAt(at);
    return c == '\n' || (c == '\r' && !content.startsWith("\n", at + 1));
  }

  private static String withoutPadding(String content) {
    int end = content.length();
    while (end > 0 && content.charAt(end - 1) == DOS_END_OF_FILE) {
      end--;
    }
    return content.substring(0, end);
  }

  private static InvalidInputException notText(InputFile file) {
    return file.error(
        "this is not plain text, or it is damaged; unpack an archive, and export a spreadsheet or a raster as text");
  }
}
