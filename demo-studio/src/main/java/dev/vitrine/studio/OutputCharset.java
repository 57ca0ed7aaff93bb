package dev.vitrine.studio;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.Properties;

/** The studio writes UTF-8, except to a console on Windows, which reads bytes in its own code page. */
final class OutputCharset {
    private OutputCharset() {}

    /** Chooses for {@code stdout} or {@code stderr}, by the system's properties. In doubt it is UTF-8. */
    static Charset of(String stream, Properties system) {
        // JDK 17 sets the first for a console alone. Later ones set the second, for a file or a pipe to the native
        // encoding.
        String console = system.getProperty("sun." + stream + ".encoding");
        String named = system.getProperty(stream + ".encoding");
        if (console == null && named != null && !named.equals(system.getProperty("native.encoding"))) {
            console = named;
        }
        if (console == null || !system.getProperty("os.name", "").startsWith("Windows")) {
            return UTF_8;
        }
        try {
            return Charset.forName(console);
        } catch (IllegalArgumentException unknown) {
            return UTF_8;
        }
    }
}
