package dev.vitrine.draw;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lwjgl.system.linux.DynamicLinkLoader;

/** The system's HarfBuzz is opened as GTK opens it, in a process of its own, since only the first opening counts. */
@EnabledOnOs(OS.LINUX)
class FontLibrariesTest {
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aToolkitsHarfBuzzAndOursKeepApart(boolean toolkitFirst, @TempDir Path folder) throws Exception {
        Process child = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:ErrorFile=" + folder.resolve("crash.log"),
                        "-cp",
                        System.getProperty("java.class.path"),
                        Child.class.getName(),
                        String.valueOf(toolkitFirst))
                .redirectErrorStream(true)
                .start();
        String output = new String(child.getInputStream().readAllBytes(), UTF_8);
        assumeFalse(output.contains("no HarfBuzz"), "The system has no HarfBuzz");
        assertThat(child.waitFor()).as(output).isZero();
        assertThat(output).contains("the toolkit has its own: true", "a Cyrillic letter is wider than a box: true");
    }

    static final class Child {
        private Child() {}

        public static void main(String[] arguments) throws IOException {
            if (!Boolean.parseBoolean(arguments[0])) {
                new TextBlock("\u03a9");
            }
            long system = DynamicLinkLoader.dlopen(
                    "libharfbuzz.so.0", DynamicLinkLoader.RTLD_LAZY | DynamicLinkLoader.RTLD_GLOBAL);
            // LWJGL's build lacks this function, which Pango needs.
            System.out.println(
                    system == 0
                            ? "no HarfBuzz"
                            : "the toolkit has its own: "
                                    + (DynamicLinkLoader.dlsym(system, "hb_ft_font_create") != 0));
            System.out.println("a Cyrillic letter is wider than a box: "
                    + (new TextBlock("\u0416").width() > new TextBlock("\uffff").width()));
        }
    }
}
