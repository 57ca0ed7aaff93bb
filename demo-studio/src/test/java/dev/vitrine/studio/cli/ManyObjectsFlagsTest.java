package dev.vitrine.studio.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.testing.NeedsDevice;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@NeedsDevice
class ManyObjectsFlagsTest {
    @ParameterizedTest
    @CsvSource({
        "gpucull --lod-modifier 0, 2, --lod-modifier must be from 1",
        "gpucull --static-area-size NaN, 2, --static-area-size must be",
        "gpucull --instances-per-cell -1, 2, --instances-per-cell must be",
        "gpucull --count 5, 2, for no other example",
        "crowd --count 0, 2, --count must be",
        "crowd --count 2000000000, 2, not 2000000000.",
        "gpucull --static-area-size 100000, 1, too big",
        "crowd --count 100000, 1, too big",
        "crowd --people src, 1, needs a rigged body"
    })
    void whatCannotRunEndsWithASentence(String arguments, int status, String words) {
        Outcome outcome = Outcome.of("example", arguments, "--headless");

        assertThat(outcome.status()).isEqualTo(status);
        assertThat(outcome.err()).contains(words);
    }

    @ParameterizedTest
    @CsvSource({"gpucull --skip-static --skip-dynamic -t", "crowd --count 3 -v"})
    void severalWindowsShareOneRenderer(String arguments) {
        Outcome.of("example", arguments, "--headless -d -s 1 --size 32x32 --device swiftshader")
                .silentlyDone();
    }
}
