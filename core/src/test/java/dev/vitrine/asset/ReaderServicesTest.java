package dev.vitrine.asset;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compiles a plug-in against the exported API, and runs applications that have it on their path. */
class ReaderServicesTest {
    private static final String MODULE = """
            module plugin {
                requires dev.vitrine.core;
                provides dev.vitrine.asset.ModelReader
                        with plugin.App.Second, plugin.App.First, plugin.App.Isolated;
            }
            """;

    /** A file's text tells its reader what to do. A node's name says who made it, and where. */
    private static final String APP = """
            package plugin;

            import dev.vitrine.asset.*;
            import dev.vitrine.scene.*;
            import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
            import java.nio.file.Path;
            import java.util.List;

            public class App {
                static boolean isHost;

                public static void main(String[] files) {
                    isHost = true;
                    System.out.println(ModelLoader.extensions().stream().filter(e -> e.startsWith("toy")).toList());
                    for (String file : files) {
                        var loader = new ModelLoader();
                        try {
                            Model model = (file.startsWith("hang") ? loader.withTimeLimit(java.time.Duration.ofSeconds(2)) : loader)
                                    .load(Path.of(file));
                            SceneNode node = model.root().children().get(0);
                            System.out.println(node.name() + ", " + node.material().pointSize() + " " + model.warnings());
                        } catch (LoadException e) {
                            System.out.println(e.getMessage());
                        }
                    }
                }

                public abstract static class Base implements ModelReader {
                    public List<ModelFormat> formats() {
                        return List.of(new ModelFormat("Toy", needsWorkerProcess() ? "toyn" : "toy"));
                    }

                    public void read(ModelInput input, ModelBuilder model) throws IOException {
                        var node = new SceneNode(
                                getClass().getSimpleName() + (isHost ? " in the host" : " in the worker"),
                                Geometries.box(1, 1, 1),
                                new PbrMaterial().setPointSize(7));
                        switch (input.openText().readLine()) {
                            case "crash" -> Runtime.getRuntime().halt(139);
                            case "hang" -> { while (true) {} }
                            case "throw" -> throw new IOException("line 1 is odd");
                            case "texture" -> model.warn("Width " + model.texture("a.png").get().width() + ".");
                            case "content" -> node.setContent(new NodeContent() {
                                public Bounds3 bounds() { return new Bounds3(0, 0, 0, 1, 1, 1); }
                                public Hit intersect(Ray ray) { return null; }
                            });
                            default -> {}
                        }
                        model.root().add(node);
                    }
                }

                public static class First extends Base {}

                public static class Second extends Base {}

                public static class Isolated extends Base {
                    public boolean needsWorkerProcess() { return true; }
                }

                public static class Throwing extends Base {
                    public Throwing() { throw new IllegalStateException("no licence"); }
                }

                public static class Hanging extends Base {
                    public Hanging() throws InterruptedException { Thread.sleep(Long.MAX_VALUE); }
                }
            }
            """;

    private static final Map<String, String> FILES = Map.of(
            "a.toy", "texture",
            "a.toyn", "texture",
            "crash.toyn", "crash",
            "hang.toyn", "hang",
            "throw.toyn", "throw",
            "content.toyn", "content",
            "a.other", "x",
            "a.ply",
                    "ply\nformat ascii 1.0\nelement vertex 1\nproperty float x\nproperty float y\nproperty float z\nend_header\n1 2 3\n");

    private static final String LIBRARIES = LaunchPaths.coreWithLibraries();

    @TempDir
    static Path folder;

    @BeforeAll
    static void compilePlugIn() throws IOException {
        int status = ToolProvider.getSystemJavaCompiler()
                .run(
                        null,
                        null,
                        null,
                        "-proc:none",
                        "-p",
                        LIBRARIES,
                        "-d",
                        folder.resolve("plugin").toString(),
                        Files.writeString(folder.resolve("module-info.java"), MODULE)
                                .toString(),
                        Files.writeString(folder.resolve("App.java"), APP).toString());
        assertThat(status).isZero();
        for (Map.Entry<String, String> file : FILES.entrySet()) {
            Files.writeString(folder.resolve(file.getKey()), file.getValue());
        }
        Models.png(folder.resolve("a.png"), -1, -1, -1);
    }

    /** Returns the options for a class path on which these nested classes of the plug-in are declared as services. */
    private static List<String> classPath(String... services) throws IOException {
        Path declarations = Files.createTempDirectory(folder, "services");
        Files.write(
                Files.createDirectories(declarations.resolve("META-INF/services"))
                        .resolve(ModelReader.class.getName()),
                Stream.of(services).map(name -> "plugin.App$" + name).toList());
        return List.of(
                "-cp", String.join(File.pathSeparator, declarations.toString(), "plugin", LIBRARIES), "plugin.App");
    }

    private static List<String> run(List<String> options, String... files) throws IOException {
        var command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Xlog:class+load:file=classes.log::filecount=0"));
        command.addAll(options);
        command.addAll(List.of(files));
        Files.deleteIfExists(folder.resolve("classes.log"));
        Process host = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectError(folder.resolve("errors.log").toFile())
                .start();
        try {
            return host.inputReader(UTF_8).lines().toList();
        } finally {
            host.destroyForcibly();
        }
    }

    private static void assertPlugInWorks(List<String> options) throws IOException {
        assertThat(run(options, "a.toy", "a.toyn", "a.ply"))
                .containsExactly(
                        "[toy, toyn]",
                        "First in the host, 7.0 [Width 3.]",
                        "Isolated in the worker, 7.0 [Width 3.]",
                        ", 2.0 []");
        assertThat(folder.resolve("errors.log")).content().doesNotContain("model readers");
        assertThat(Files.readAllLines(folder.resolve("classes.log")))
                .anyMatch(line -> line.contains("AssimpReader"))
                .noneMatch(line -> line.contains("org.lwjgl") || line.contains("AssimpImport"));
    }

    @Test
    void servicesOnTheClassPathRunWhereTheyAskAndTheHostLoadsNoNativeCode() throws IOException {
        assertPlugInWorks(classPath("Second", "First", "Isolated"));
    }

    @Test
    void soDoThoseOnTheModulePath() throws IOException {
        assertPlugInWorks(List.of("-p", "plugin" + File.pathSeparator + LIBRARIES, "-m", "plugin/plugin.App"));
    }

    @Test
    void coreDeclaresTheSameReadersForBothPaths() throws IOException {
        Path core = LaunchPaths.location(ModelReader.class);
        String service = ModelReader.class.getName();
        assertThat(ModuleFinder.of(core)
                        .findAll()
                        .iterator()
                        .next()
                        .descriptor()
                        .provides())
                .filteredOn(provides -> provides.service().equals(service))
                .flatExtracting(ModuleDescriptor.Provides::providers)
                .containsExactlyInAnyOrderElementsOf(Files.readAllLines(core.resolve("META-INF/services/" + service)));
    }

    @Test
    void whateverAReaderDoesInTheWorkerCostsOneLoad() throws IOException {
        assertThat(run(classPath("Isolated"), "throw.toyn", "content.toyn", "crash.toyn", "hang.toyn", "a.toyn"))
                .containsExactly(
                        "[toyn]",
                        "Cannot load throw.toyn: line 1 is odd.",
                        "Cannot load content.toyn: the reader plugin.App$Isolated gave the node 'Isolated in the worker'"
                                + " a NodeContent, which cannot leave the worker process; its needsWorkerProcess() must"
                                + " return false.",
                        "Cannot load crash.toyn: it is damaged (the importer crashed on it); export it again.",
                        "Cannot load hang.toyn: it was not read within the time limit of 2 seconds; simplify it or"
                                + " export it again.",
                        "Isolated in the worker, 7.0 [Width 3.]");
    }

    @Test
    void aJarThatWasMergedWithoutItsServiceFilesStillReadsTheBasicFormats() throws IOException {
        Path core = LaunchPaths.location(ModelReader.class);
        Path stripped = folder.resolve("stripped");
        try (Stream<Path> files = Files.walk(core.resolve("dev"))) {
            Files.createDirectories(stripped);
            for (Path file : files.toList()) {
                Files.copy(file, stripped.resolve(core.relativize(file)));
            }
        }
        String path = "plugin" + File.pathSeparator + LIBRARIES.replace(core.toString(), stripped.toString());
        assertThat(run(List.of("-cp", path, "plugin.App"), "a.ply")).containsExactly("[]", ", 2.0 []");
        assertThat(folder.resolve("errors.log")).content().contains("META-INF/services");
    }

    @Test
    void brokenServicesAreNamedAndTheOthersWork() throws IOException {
        List<String> output = run(classPath("Gone", "Throwing", "Hanging", "Second"), "a.toy", "a.ply", "a.other");
        String[] problems = {
            "plugin.App$Gone not found",
            "plugin.App$Throwing cannot be made (IllegalStateException: no licence)",
            "plugin.App$Hanging does not answer"
        };
        assertThat(output).hasSize(4).startsWith("[toy]", "Second in the host, 7.0 [Width 3.]", ", 2.0 []");
        assertThat(output.get(3)).contains(".other is not supported").contains(problems);
        assertThat(folder.resolve("errors.log")).content().contains(problems);
    }
}
