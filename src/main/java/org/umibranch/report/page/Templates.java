package org.umibranch.report.page;

import com.samskivert.mustache.Mustache;
import com.samskivert.mustache.Template;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Fills the Mustache templates, which escape all text and refuse a name that the view lacks. */
final class Templates {
  /** A plate fills the same template for every library. */
  private static final Map<String, Template> COMPILED = new ConcurrentHashMap<>();

  private Templates() {}

  static void render(String template, Object view, OutputStream out) throws IOException {
    // Rendered whole first, since the engine would hide a full disk inside its own exception.
    String page = COMPILED.computeIfAbsent(template, Templates::compile).execute(view);
    out.write(page.getBytes(StandardCharsets.UTF_8));
  }

  private static Template compile(String name) {
    return Mustache.compiler()
        .emptyStringIsFalse(true)
        .withFormatter(Templates::text)
        .withLoader(Templates::open)
        .compile(open(name));
  }

  // The engine formats each section's value to see if it is empty. A record's own toString would
  // spell out a whole table for that, and is slow to link.
  private static String text(Object value) {
    return value instanceof Record ? value.getClass().getName() : value.toString();
  }

  private static Reader open(String name) {
    try (InputStream in = Templates.class.getResourceAsStream(name)) {
      return new StringReader(new String(in.readAllBytes(), StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
