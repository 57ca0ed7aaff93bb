package dev.vitrine.samples;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.fx.FxViewport;
import dev.vitrine.swing.SwingViewport;
import dev.vitrine.testing.NeedsDevice;
import dev.vitrine.testing.TestFiles;
import dev.vitrine.testing.rig.Await;
import dev.vitrine.testing.rig.Child;
import dev.vitrine.testing.rig.Hand;
import dev.vitrine.testing.rig.Shot;
import dev.vitrine.view.SceneView;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Toolkit;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The projects in {@code samples}, built by Maven outside the checkout and used with real input. */
@NeedsDevice
class SampleApplicationsTest {
    private static final String VERSION = System.getProperty("vitrine.version");
    private static final int BACKGROUND = 0x1c2b3a;
    private static final int OUTLINE = 0x00e5ff;
    private static final int TAG = 0xfff3b0;
    private static final int INK = 0xff4080;

    @TempDir
    static Path folder;

    /**
     * Makes a local repository to throw away. Vitrine is installed there alone; all else is a link into the real one, so
     * that only what is missing is downloaded.
     */
    @BeforeAll
    @Timeout(600)
    static void install() throws Exception {
        Path real = Path.of(System.getProperty("localRepository"));
        link(real, folder.resolve("repository"), "dev");
        link(real.resolve("dev"), folder.resolve("repository/dev"), "vitrine");
        install("vitrine-parent", ".", null);
        install("vitrine-core", "core", SceneView.class);
        install("vitrine-fx", "fx-viewport", FxViewport.class);
        install("vitrine-swing", "swing-viewport", SwingViewport.class);
        build();
    }

    private static void link(Path from, Path to, String except) throws IOException {
        Files.createDirectories(to);
        for (File entry : Objects.requireNonNullElse(from.toFile().listFiles(), new File[0])) {
            if (!entry.getName().equals(except)) {
                Files.createSymbolicLink(to.resolve(entry.getName()), entry.toPath());
            }
        }
    }

    /** The links go first, so that nothing which clears the folder can follow them. */
    @AfterAll
    static void unlink() throws IOException {
        try (Stream<Path> entries = Files.walk(folder.resolve("repository"), 2)) {
            for (Path link : entries.filter(Files::isSymbolicLink).toList()) {
                Files.delete(link);
            }
        }
    }

    private static void install(String artifact, String module, Class<?> member) throws Exception {
        Path home = Files.createDirectories(folder.resolve("repository/dev/vitrine/" + artifact + "/" + VERSION));
        Files.copy(TestFiles.root().resolve(module + "/pom.xml"), home.resolve(artifact + "-" + VERSION + ".pom"));
        if (member != null) {
            Path built = Path.of(
                    member.getProtectionDomain().getCodeSource().getLocation().toURI());
            Path jar = home.resolve(artifact + "-" + VERSION + ".jar");
            if (Files.isDirectory(built)) {
                ToolProvider packer = ToolProvider.findFirst("jar").orElseThrow();
                assertThat(packer.run(System.out, System.err, "-cf", jar.toString(), "-C", built.toString(), "."))
                        .isZero();
            } else {
                Files.copy(built, jar);
            }
        }
    }

    private static void build() throws IOException, InterruptedException {
        Path samples = TestFiles.root().resolve("samples");
        try (Stream<Path> files = Files.walk(samples)) {
            for (Path file :
                    files.filter(Files::isRegularFile).map(samples::relativize).toList()) {
                if (file.getNameCount() < 2 || !file.getName(1).endsWith("target")) {
                    Path copy = folder.resolve("samples").resolve(file);
                    Files.createDirectories(copy.getParent());
                    Files.copy(samples.resolve(file), copy);
                }
            }
        }
        var command = new ProcessBuilder(
                Path.of(System.getProperty("maven.home"), "bin", "mvn").toString(),
                "-B",
                "-q",
                "-Dmaven.repo.local=" + folder.resolve("repository"),
                "-Dmdep.outputFile=path.txt",
                "compile",
                "org.apache.maven.plugins:maven-dependency-plugin:3.8.1:build-classpath");
        command.environment()
                .put("MAVEN_OPTS", System.getenv().getOrDefault("MAVEN_OPTS", "") + " -XX:TieredStopAtLevel=1");
        command.environment().remove("MAVEN_PROJECTBASEDIR");
        try (var maven = new Child(command.directory(folder.resolve("samples").toFile()))) {
            maven.requireExit(0, Duration.ofMinutes(5));
        }
    }

    /** Returns a sample's classes and dependencies. */
    private static String path(String sample) throws IOException {
        Path project = folder.resolve("samples").resolve(sample);
        return project.resolve("target/classes") + File.pathSeparator + Files.readString(project.resolve("path.txt"));
    }

    /** Starts a sample, and has the visit take it and its viewport's place on the screen. */
    private static <T> T run(List<String> launch, BiFunction<Child, Rectangle, T> visit) {
        List<String> command = new ArrayList<>(List.of(
                Child.JAVA,
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-Dvitrine.validation=core,sync",
                "-Dvitrine.cache=" + folder.resolve("cache")));
        command.addAll(launch);
        var screen = new Rectangle(Toolkit.getDefaultToolkit().getScreenSize());
        Await.until(() -> assertThat(Shot.of(screen).count(BACKGROUND)).isZero());
        try (var application = new Child(new ProcessBuilder(command).directory(folder.toFile()))) {
            var viewport = new Rectangle();
            Await.until(() -> {
                Await.watchFor(200); // Reading the whole screen would slow its start.
                viewport.setBounds(Shot.of(screen).box(BACKGROUND));
                assertThat(viewport.height).as(application.output()).isGreaterThanOrEqualTo(320);
                requireModel(application, viewport);
            });
            T outcome = visit.apply(application, viewport);
            assertThat(application.output()).doesNotContain("Exception", "SEVERE", "VUID", "SYNC-");
            return outcome;
        }
    }

    private static void requireModel(Child application, Rectangle viewport) {
        Shot shot = Shot.of(viewport);
        assertThat(shot.count(BACKGROUND) / (double) (viewport.width * viewport.height))
                .as(application.output())
                .isBetween(0.5, 0.98);
        assertThat(shot.colors().size()).as("shades; %s", application.output()).isGreaterThan(300);
    }

    /** Opens a model in a viewer, asks for native presentation, clicks the model, and returns the line that it was answered with. */
    private static String view(String answer, List<String> flags, String... launch) {
        List<String> all = new ArrayList<>(flags);
        all.addAll(List.of(launch));
        all.add(TestFiles.data("figure.glb").toString());
        return run(all, (application, viewport) -> {
            var hand = new Hand.Awt();
            // The check box is just below the viewport.
            hand.click(new Point(viewport.x + 50, viewport.y + viewport.height + 12));
            String outcome = application.await(answer);
            Await.until(() -> requireModel(application, viewport));
            Await.until(() -> {
                hand.click(new Point((int) viewport.getCenterX(), viewport.y + viewport.height * 2 / 5));
                assertThat(Shot.of(viewport).colors()).as(application.output()).contains(OUTLINE, TAG);
            });
            return outcome;
        });
    }

    @Test
    void swingOnTheClassPath() throws IOException {
        String path = path("swing-app");
        assertThat(path).doesNotContain("javafx");
        assertThat(view("Presentation:", List.of(), "-cp", path, "dev.vitrine.samples.swing.Main"))
                .isEqualTo("NATIVE");
    }

    @Test
    void fxmlOnTheModulePathAndTheClassPath() throws IOException {
        String path = path("fxml-app");
        String main = "dev.vitrine.samples.fxml.Main";
        String[] modular = {"-p", path, "-m", "dev.vitrine.samples.fxml/" + main};
        String reason = view("Frames are composited", List.of(), modular);
        assertThat(reason).contains("no access", "--add-exports");

        // The flags that the reason names are enough.
        List<String> flags = List.of(
                reason.substring(reason.indexOf("--"), reason.length() - 1).split(" "));
        assertThat(view("Presentation:", flags, modular)).isEqualTo("NATIVE");
        assertThat(view("Presentation:", List.of(), "-cp", path, main)).isEqualTo("NATIVE");
    }

    @Test
    void customPassOnTheModulePath() throws IOException {
        List<String> launch =
                List.of("-p", path("custom-pass"), "-m", "dev.vitrine.samples.pass/dev.vitrine.samples.pass.Main");
        String presentation = run(launch, (application, viewport) -> {
            Shot thin = Shot.of(viewport);
            assertThat(thin.count(INK)).as("lines").isBetween(2_000, 10_000);
            // The slider's track is just below the viewport; each click makes the lines a step wider.
            Await.until(() -> {
                new Hand.Awt().click(new Point(viewport.x + viewport.width - 30, viewport.y + viewport.height + 7));
                assertThat(Shot.of(viewport).count(INK)).isGreaterThan(2 * thin.count(INK));
            });
            return application.await("Presentation:");
        });
        assertThat(presentation).isEqualTo("NATIVE");
    }
}
