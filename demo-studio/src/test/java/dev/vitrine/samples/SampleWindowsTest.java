package dev.vitrine.samples;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.testing.NeedsDevice;
import dev.vitrine.testing.rig.Await;
import dev.vitrine.testing.rig.Child;
import dev.vitrine.testing.rig.Port;
import dev.vitrine.testing.rig.Shot;
import java.awt.Rectangle;
import java.awt.Toolkit;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * A sample's {@code Main} shows something in the middle of its window, on the class path and the module path, which find
 * services in different ways. The sample's own tests check what it is.
 */
@NeedsDevice
@ExtendWith(SamplesBuild.Shared.class)
class SampleWindowsTest {
    /** {@link SampleApplicationsTest} does more with these. */
    private static final Set<String> VISITED = Set.of("custom-pass", "fxml-app", "swing-app");

    static Stream<Arguments> launches() throws IOException {
        return SamplesBuild.names().stream()
                .filter(name -> !VISITED.contains(name))
                .flatMap(name -> Stream.of(Arguments.of(name, false), Arguments.of(name, true)));
    }

    @ParameterizedTest(name = "{0}, as a module: {1}")
    @MethodSource("launches")
    void showsAShadedModel(String sample, boolean modular, SamplesBuild build) throws IOException {
        String home = packageOfMain(build.project(sample).resolve("target/classes"));
        List<String> launch = modular
                ? List.of("-p", build.path(sample), "-m", home + "/" + home + ".Main")
                : List.of("-cp", build.path(sample), home + ".Main");
        var screen = new Rectangle(Toolkit.getDefaultToolkit().getScreenSize());
        Await.until(() -> assertThat(Shot.of(screen).count(Port.BACKGROUND)).isZero());

        try (Child application = build.java(launch)) {
            application.until(() -> {
                Await.watchFor(200); // Reading the whole screen would slow its start.
                Rectangle viewport = Shot.of(screen).box(Port.BACKGROUND);
                assertThat(viewport.height).as(application.output()).isGreaterThan(300);
                var middle = new Rectangle((int) viewport.getCenterX() - 20, (int) viewport.getCenterY() - 20, 40, 40);
                assertThat(Shot.of(middle).count(Port.BACKGROUND))
                        .as("background in the middle; %s", application.output())
                        .isLessThan(100);
                assertThat(Shot.of(viewport).colors().size())
                        .as("shades; %s", application.output())
                        .isGreaterThan(100);
            });
            assertThat(application.output()).doesNotContain("Exception", "SEVERE", "VUID", "SYNC-", "dev.vitrine");
        }
    }

    /** A sample's module is named after this package. */
    private static String packageOfMain(Path classes) throws IOException {
        Path main = SamplesBuild.filesIn(classes).stream()
                .filter(file -> file.endsWith("Main.class"))
                .findFirst()
                .orElseThrow();
        return classes.relativize(main.getParent()).toString().replace(File.separatorChar, '.');
    }
}
