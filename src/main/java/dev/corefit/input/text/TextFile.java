package dev.corefit.input.text;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.corefit.diagnostic.Code;
import dev.corefit.diagnostic.Faults;
import dev.corefit.diagnostic.Position;
import dev.corefit.diagnostic.UserText;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A file of text, in whichever encoding it was saved. All input is decoded here. */
public record TextFile(Path path, Charset charset) {
  private static final int BUFFER = 8192;
  private static final String ZIP = "504b0304";
  private static final String OLD_EXCEL = "d0cf11e0";

  /** Up to so many zero bytes are reported where they stand; more mean a binary file. */
  private static final int STRAY_ZEROS = 2;

  /** Bytes that mean the same in the usual Windows code pages: spaces, dashes, quotes, micro. */
  private static final String SAME_IN_ALL_CODE_PAGES = "\u00A0µ°–—‘’“”";

  /**
   * Returns whether the path is a plain file. A pipe or a device could block or never end.
   *
   * @param from where the path was written, or the whole file if it came from the command line
   */
  public static boolean exists(Path path, Position from, Faults faults) {
    if (Files.isRegularFile(path)) {
      return true;
    }
    String subject = from.file().equals(path.toString()) ? "this" : "'" + path + "'";
    if (Files.exists(path)) {
      String kind = Files.isDirectory(path) ? "a folder" : "a pipe or a device";
      faults.error(Code.NOT_A_FILE, from, subject + " is " + kind + "; name a plain file");
    } else {
      String remedy = from.line() > 0 ? ", which is relative to this file" : "";
      String what = subject.equals("this") ? "no such file" : "there is no file " + subject;
      faults.error(Code.MISSING_FILE, from, what + "; check the path" + remedy);
    }
    return false;
  }

  /** Finds the encoding of a file that {@link #exists}, or reports why it is not text. */
  public static @Nullable TextFile of(Path path, Faults faults) {
    Position whole = Position.wholeFile(path.toString());
    faults.opened(whole.file());
    try {
      byte[] head;
      try (InputStream in = new FileInputStream(path.toFile())) {
        head = in.readNBytes(512);
      }
      if (startsWith(head, ZIP, OLD_EXCEL)) {
        faults.error(
            Code.NOT_TEXT, whole, "this is a workbook or an archive; save the sheet as CSV");
        return null;
      }
      Charset wide = wideCharset(head);
      if (wide != null) {
        return new TextFile(path, wide);
      }
      if (zeros(head, 0) + zeros(head, 1) > STRAY_ZEROS) {
        faults.error(Code.NOT_TEXT, whole, "this is a binary file; save it as UTF-8 text");
        return null;
      }
      if (startsWith(head, "efbbbf") || isUtf8(path)) {
        return new TextFile(path, UTF_8);
      }
      TextFile file = new TextFile(path, Charset.forName("windows-1252"));
      // "CSV (MS-DOS)" saves µs in code page 850, which Windows-1252 reads as æs.
      Pattern dosMicroseconds = Pattern.compile("(?<!\\p{L})æs(?!\\p{L})");
      if (dosMicroseconds.matcher(file.read(Limits.FILE_BYTES)).find()
          && Charset.isSupported("IBM850")) {
        file = new TextFile(path, Charset.forName("IBM850"));
      }
      file.warnOfGuess(faults);
      return file;
    } catch (IOException e) {
      cannotRead(path, e, faults);
      return null;
    }
  }

  public static void cannotRead(Path path, IOException cause, Faults faults) {
    String message = "this file cannot be read: " + cause.getMessage() + "; check its permissions";
    faults.error(Code.IO_ERROR, Position.wholeFile(path.toString()), message);
  }

  /** Opens the text, with {@code \n} line ends, plain spaces and no byte-order mark. */
  public Reader open() throws IOException {
    return new PlainText(new InputStreamReader(new FileInputStream(path.toFile()), charset));
  }

  /** Returns the start of the text: all of it, or somewhat more than {@code length} characters. */
  public String read(int length) throws IOException {
    StringBuilder text = new StringBuilder();
    char[] buffer = new char[BUFFER];
    try (Reader in = open()) {
      for (int n = in.read(buffer); n >= 0 && text.length() <= length; n = in.read(buffer)) {
        text.append(buffer, 0, n);
      }
    }
    return text.toString();
  }

  private static @Nullable Charset wideCharset(byte[] head) {
    if (startsWith(head, "fffe0000", "0000feff")) {
      return Charset.forName("UTF-32");
    }
    // Without a mark, UTF-16 shows by the zero half of each ASCII character.
    int even = zeros(head, 0);
    int odd = zeros(head, 1);
    if (startsWith(head, "fffe") || (odd > head.length / 4 && even <= odd / 8)) {
      return UTF_16LE;
    }
    if (startsWith(head, "feff") || (even > head.length / 4 && odd <= even / 8)) {
      return UTF_16BE;
    }
    return null;
  }

  private static int zeros(byte[] head, int first) {
    int count = 0;
    for (int i = first; i < head.length; i += 2) {
      count += head[i] == 0 ? 1 : 0;
    }
    return count;
  }

  /** Returns whether the bytes start with one of these marks: up to four, in hexadecimal. */
  private static boolean startsWith(byte[] head, String... marks) {
    String start = HexFormat.of().formatHex(head, 0, Math.min(head.length, Integer.BYTES));
    for (String mark : marks) {
      if (start.startsWith(mark)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isUtf8(Path path) throws IOException {
    try (Reader in =
        new InputStreamReader(new FileInputStream(path.toFile()), UTF_8.newDecoder())) {
      in.transferTo(Writer.nullWriter()); // Decoding is the check.
      return true;
    } catch (CharacterCodingException e) {
      return false;
    }
  }

  /** Points at the first character that another code page would have read differently. */
  private void warnOfGuess(Faults faults) throws IOException {
    String text = read(Limits.FILE_BYTES);
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c > 127 && SAME_IN_ALL_CODE_PAGES.indexOf(c) < 0) {
        faults.warning(
            Code.GUESSED_ENCODING,
            new SourceText(path.toString(), text, 1).positionOf(i),
            "this file is not UTF-8, so it was read as %s, which makes this character %s; if that is"
                + " wrong, save the file as UTF-8",
            charset.name().equals("IBM850") ? "code page 850" : "Windows-1252",
            UserText.quote(String.valueOf(c)));
        return;
      }
    }
  }

  /** Hides what editors add to text: other line ends, other spaces, marks at the start and end. */
  private static final class PlainText extends Reader {
    private static final char BYTE_ORDER_MARK = 0xFEFF;
    private static final char DOS_END_OF_FILE = 0x1A;

    private final Reader in;
    private char previous = '\n';

    PlainText(Reader in) {
      this.in = in;
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
      int end = offset;
      while (end == offset && length > 0) {
        int count = in.read(buffer, offset, length);
        if (count < 0) {
          return -1;
        }
        for (int i = offset; i < offset + count; i++) {
          char c = buffer[i];
          if (c >= ' ' && c <= '~') {
            buffer[end++] = c;
          } else if ((c == BYTE_ORDER_MARK || c == DOS_END_OF_FILE) && isLineEnd(previous)) {
            continue;
          } else if (c != '\n' || previous != '\r') {
            buffer[end++] = isLineEnd(c) ? '\n' : UserText.plainSpace(c);
          }
          previous = c;
        }
      }
      return end - offset;
    }

    private static boolean isLineEnd(char c) {
      return c == '\n' || c == '\r' || c == 0x85 || c == 0x2028 || c == 0x2029;
    }

    @Override
    public void close() throws IOException {
      in.close();
    }
  }
}
