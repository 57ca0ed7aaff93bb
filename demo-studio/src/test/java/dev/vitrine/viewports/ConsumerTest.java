package dev.vitrine.viewports;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.fx.FxViewport;
import dev.vitrine.swing.SwingViewport;
import dev.vitrine.testing.TestFiles;
import dev.vitrine.view.SceneView;
import java.awt.Rectangle;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** A Maven project outside the checkout, with one dependency and the three lines. */
class ConsumerTest {
    private static final String VERSION = System.getProperty("vitrine.version");
    private static final Rectangle WINDOW = new Rectangle(100, 100, 300, 260);

    @TempDir
    static Path folder;

    /**
     * Makes a local repository to throw away. Vitrine is installed there alone; all else is a link into the real one, so
     * that only what is missing is downloaded.
     */
    @BeforeAll
    static void install() throws Exception {
        Path real = Path.of(System.getProperty("localRepository"));
        link(real, folder.resolve("repository"), "dev");
        link(real.resolve("dev"), folder.resolve("repository/dev"), "vitrine");
        install("vitrine-parent", ".", null);
        install("vitrine-core", "core", SceneView.class);
        install("vitrine-fx", "fx-viewport", FxViewport.class);
        install("vitrine-swing", "swing-viewport", SwingViewport.class);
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

    /** Builds the project, and returns its classes and dependencies as a path. */
    private static String build(String toolkit) throws IOException, InterruptedException {
        Path project = folder.resolve(toolkit);
        Path sources = Files.createDirectories(project.resolve("src/main/java/app"));
        Files.writeString(project.resolve("pom.xml"), template("pom.xml", toolkit));
        Files.writeString(sources.resolve("Main.java"), template(toolkit + ".txt", toolkit));
        Files.writeString(
                sources.resolveSibling("module-info.java"),
                "module app { requires dev.vitrine." + toolkit + "; exports app; }");
        var command = new ProcessBuilder(
                Path.of(System.getProperty("maven.home"), "bin", "mvn").toString(),
                "-B",
                "-q",
                "-Dmaven.repo.local=" + folder.resolve("repository"),
                "-Dmdep.outputFile=path.txt",
                "compile",
                "dependency:build-classpath");
        command.environment()
                .put("MAVEN_OPTS", System.getenv().getOrDefault("MAVEN_OPTS", "") + " -XX:TieredStopAtLevel=1");
        command.environment().remove("MAVEN_PROJECTBASEDIR");
        try (var maven = new Child(command.directory(project.toFile()))) {
            maven.requireExit(0, Duration.ofMinutes(5));
        }
        return project.resolve("target/classes") + File.pathSeparator + Files.readString(project.resolve("path.txt"));
    }

    private static String template(String name, String toolkit) throws IOException {
        try (InputStream in = ConsumerTest.class.getResourceAsStream("consumer/" + name)) {
            return new String(in.readAllBytes(), UTF_8)
                    .replace("TOOLKIT", toolkit)
                    .replace("VERSION", VERSION);
        }
    }

    /** Runs it until the model is on screen; then has it ask for native presentation, and returns what it got. */
    private static String show(String... launch) {
        List<String> command = new ArrayList<>(List.of(Child.JAVA, "-Dvitrine.cache=" + folder.resolve("cache")));
        command.addAll(List.of(launch));
        command.add(TestFiles.data("figure.glb").toString());
        Await.until(() -> assertThat(Shot.of(WINDOW).count(Port.BACKGROUND)).isZero());
        try (var application = new Child(new ProcessBuilder(command).directory(folder.toFile()))) {
            Runnable showsModel = () -> {
                Shot shot = Shot.of(WINDOW);
                assertThat(shot.count(Port.BACKGROUND)).as(application.output()).isBetween(40_000, 76_000);
                assertThat(shot.colors().size())
                        .as("shades; %s", application.output())
                        .isGreaterThan(300);
            };
            application.await("loaded");
            Await.until(showsModel);
            application.send("native");
            String outcome = application.await("presentation");
            Await.until(showsModel);
            assertThat(application.output()).doesNotContain("Exception");
            return outcome;
        }
    }

    @Test
    @Timeout(600)
    void swingOnTheClassPathAndTheModulePath() throws Exception {
        String path = build("swing");
        assertThat(path).doesNotContain("javafx");
        assertThat(show("-cp", path, "app.Main")).isEqualTo("NATIVE");
        assertThat(show("-p", path, "-m", "app/app.Main")).isEqualTo("NATIVE");
    }

    @Test
    @Timeout(600)
    void javaFxOnTheClassPathAndTheModulePath() throws Exception {
        String path = build("fx");
        assertThat(show("-cp", path, "app.Main")).isEqualTo("NATIVE");
        String reason = show("-p", path, "-m", "app/app.Main");
        assertThat(reason).contains("no access", "--add-exports");

        // The flags that the reason names are enough.
        List<String> launch = new ArrayList<>(List.of(
                reason.substring(reason.indexOf("--"), reason.length() - 1).split(" ")));
        launch.addAll(List.of("-p", path, "-m", "app/app.Main"));
        assertThat(show(launch.toArray(String[]::new))).isEqualTo("NATIVE");
    }
}
