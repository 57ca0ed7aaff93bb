package dev.vitrine.samples;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.asset.LoadException;
import dev.vitrine.asset.ModelLoader;
import dev.vitrine.asset.ModelReader;
import dev.vitrine.testing.NeedsDevice;
import dev.vitrine.testing.rig.Await;
import dev.vitrine.testing.rig.Child;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** With {@code custom-reader} on its path, an application that knows nothing of it reads the sample's format. */
@NeedsDevice // For the samples' build, which runs their tests.
@ExtendWith(SamplesBuild.Shared.class)
class ReaderServiceTest {
    private static final String SAMPLE = "custom-reader";
    private static final Path GRID =
            SamplesBuild.source(SAMPLE).resolve("src/main/resources/dev/vitrine/samples/reader/crater.asc");

    /** The grid has 40 by 32 heights. */
    private static final String TRIANGLES = "triangles " + 2 * 39 * 31 + ";";

    private final SamplesBuild build;
    private final String application;

    /** Loads a file with a plain loader, and says which module the sample's reader is in. */
    public static final class Application {
        private Application() {}

        public static void main(String[] arguments) throws LoadException {
            for (ModelReader reader : ServiceLoader.load(ModelReader.class)) {
                Class<?> type = reader.getClass();
                System.out.println(
                        type.getSimpleName() + " in " + type.getModule().getName() + ";");
            }
            var terrain = new ModelLoader()
                    .load(Path.of(arguments[0]))
                    .root()
                    .children()
                    .get(0);
            System.out.println("triangles " + terrain.geometry().primitiveCount() + ";");
        }
    }

    ReaderServiceTest(SamplesBuild build) throws IOException {
        this.build = build;
        application = build.folderWith(Application.class).toString();
    }

    private String run(int status, String... options) throws InterruptedException {
        List<String> arguments = new ArrayList<>(List.of(options));
        arguments.addAll(List.of(Application.class.getName(), GRID.toString()));
        try (Child child = build.java(arguments)) {
            child.requireExit(status, Await.PATIENCE);
            return child.output();
        }
    }

    @Test
    void itIsFoundOnTheClassPath() throws Exception {
        assertThat(run(0, "-cp", application + File.pathSeparator + build.path(SAMPLE)))
                .contains("AsciiGridReader in null;", TRIANGLES);
    }

    /** Nothing requires the sample's module: only its service brings it in. */
    @Test
    void itIsFoundOnTheModulePath() throws Exception {
        assertThat(run(0, "-cp", application, "-p", build.path(SAMPLE), "--add-modules", "dev.vitrine.core"))
                .contains("AsciiGridReader in dev.vitrine.samples.reader;", TRIANGLES);
    }

    @Test
    void withoutItTheFileIsRefused() throws Exception {
        assertThat(run(1, "-cp", application + File.pathSeparator + build.libraries(SAMPLE)))
                .contains("LoadException", "crater.asc")
                .doesNotContain("AsciiGridReader");
    }
}
