package dev.vitrine.studio;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Properties;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OutputCharsetTest {
    @ParameterizedTest
    @CsvSource({
        "Windows 11, sun.stdout.encoding, cp850, IBM850",
        "Windows 11, stdout.encoding, cp850, IBM850",
        "Windows 11, stdout.encoding, Cp1252, UTF-8",
        "Windows 11, sun.stderr.encoding, cp850, UTF-8",
        "Windows 11, sun.stdout.encoding, cp65001, UTF-8",
        "Linux, sun.stdout.encoding, ANSI_X3.4-1968, UTF-8"
    })
    void onlyAConsoleOnWindowsGetsAnythingButUtf8(String name, String property, String value, String expected) {
        var system = new Properties();
        system.setProperty("os.name", name);
        system.setProperty("native.encoding", "Cp1252");
        system.setProperty(property, value);

        assertThat(OutputCharset.of("stdout", system).name()).isEqualTo(expected);
    }
}
