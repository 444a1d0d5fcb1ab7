package dev.corefit.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.corefit.ProgressListener;
import dev.corefit.Result;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.function.BooleanSupplier;

/** Standard output and standard error, both in UTF-8 and with {@code \n} on any system. */
final class Console {
  private final OutputStream out;
  private final PrintStream err;
  private final ProgressLine progress;

  Console(OutputStream out, OutputStream err, BooleanSupplier errIsTerminal) {
    this.out = out;
    this.err = new PrintStream(err, /* autoFlush= */ true, UTF_8);
    this.progress = new ProgressLine(this.err, errIsTerminal, System::nanoTime);
  }

  ProgressListener progress() {
    return progress;
  }

  void messages(Result result) {
    result.messages().forEach(message -> err(message + "\n"));
    result.cause().ifPresent(this::trace);
  }

  void out(String text) throws IOException {
    progress.clear();
    out.write(text.getBytes(UTF_8));
    out.flush();
  }

  void err(String text) {
    progress.clear();
    err.print(text);
  }

  /** Prints a fault that lies in no file. The text may quote an argument, so it is made safe. */
  void error(String text) {
    err("corefit: error: " + text.replaceAll("[\\p{Cc}\\p{Cf}]", "?") + "\n");
  }

  /** Prints the stack trace for whoever has asked for it, and for nobody else. */
  void trace(Throwable thrown) {
    if (System.getenv("COREFIT_DEBUG") != null) {
      thrown.printStackTrace(err);
    }
  }
}
