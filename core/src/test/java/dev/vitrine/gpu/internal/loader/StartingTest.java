package dev.vitrine.gpu.internal.loader;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.vitrine.gpu.Gpu;
import dev.vitrine.gpu.GpuException;
import dev.vitrine.gpu.Validation;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.testing.FaultyDriver;
import dev.vitrine.testing.NeedsDevice;
import dev.vitrine.testing.Shapes;
import dev.vitrine.testing.TestGpus;
import dev.vitrine.testing.rig.Child;
import dev.vitrine.view.SceneView;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lwjgl.system.Configuration;

/** Starts Vulkan on machines that lack something, each in a process whose loader searches only the test's folder. */
@NeedsDevice
class StartingTest {
    private static final Path SWIFTSHADER = Path.of("/usr/lib/chromium/vk_swiftshader_icd.json");
    private static final String DRAWS = "drew ff3080c0 on [SwiftShader";

    @TempDir
    Path folder;

    private ProcessBuilder machine;

    /** Draws a square, with its argument as the fallback driver. */
    static final class Application {
        private Application() {}

        public static void main(String[] arguments) {
            if (arguments.length > 0) {
                Gpu.setFallbackDriver(Path.of(arguments[0]));
            }
            try (var view = new SceneView()) {
                view.setGpu(Gpu.preferred());
                view.world().add(new SceneNode(Shapes.square(), Shapes.unlit("#3080c0")));
                Shapes.lookAtSquare(view.camera());
                System.out.printf(
                        "drew %x on %s%n", view.snapshot(16, 16).join().argb(8, 8), Gpu.all());
                System.out.println("validated " + Validation.isActive() + " " + Validation.messages());
                System.out.println("configuration " + Configuration.VULKAN_LIBRARY_NAME.get() + " "
                        + Configuration.VULKAN_EXPLICIT_INIT.get());
            } catch (GpuException e) {
                System.out.println(e.reason() + " " + e.getMessage());
            }
        }
    }

    @BeforeEach
    void hideTheDrivers() throws IOException {
        Files.createDirectories(folder.resolve("vulkan/icd.d"));
        machine = new ProcessBuilder().directory(folder.toFile());
        Map<String, String> environment = machine.environment();
        // A loader from another prefix would find that prefix's drivers, whatever the environment says.
        environment.keySet().removeAll(List.of("VK_ICD_FILENAMES", "VK_DRIVER_FILES", "LD_LIBRARY_PATH"));
        environment.put("VK_LAYER_PATH", "/usr/share/vulkan/explicit_layer.d");
        for (String variable : List.of("XDG_DATA_DIRS", "XDG_DATA_HOME", "XDG_CONFIG_DIRS", "XDG_CONFIG_HOME")) {
            environment.put(variable, folder.toString());
        }
    }

    /** The dynamic linker stops at the first file of a library's name, even one that it cannot load. */
    private void hideTheLoader() throws IOException {
        // Not the working folder: Surefire's class path ends in it, and LWJGL looks there for libraries.
        Path libraries = Files.createDirectory(folder.resolve("lib"));
        Files.createFile(libraries.resolve("libvulkan.so.1"));
        machine.environment().put("LD_LIBRARY_PATH", libraries.toString());
    }

    private String run(List<String> options, Path... fallback) throws InterruptedException {
        List<String> command = new ArrayList<>(machine.command());
        command.addAll(List.of(Child.JAVA, "-XX:TieredStopAtLevel=1", "-XX:-UsePerfData"));
        command.add("-Dvitrine.validation=core,sync");
        command.add("-Dvitrine.cache=" + System.getProperty("vitrine.cache"));
        command.addAll(options);
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), Application.class.getName()));
        for (Path manifest : fallback) {
            command.add(manifest.toString());
        }
        List<String> prefix = machine.command();
        try (var child = new Child(machine.command(command))) {
            child.requireExit(0, Duration.ofMinutes(2));
            return child.output();
        } finally {
            machine.command(prefix);
        }
    }

    private String run(Path... fallback) throws InterruptedException {
        return run(List.of(), fallback);
    }

    @Test
    void aLoaderWithNoDriverGetsTheFallback() throws Exception {
        assertThat(run()).contains("UNAVAILABLE No Vulkan driver was found. Install");
        assertThat(run(SWIFTSHADER)).contains(DRAWS, "validated true []", "configuration null null");
    }

    @Test
    void withNoLoaderTheOneBesideTheFallbackIsUsed() throws Exception {
        hideTheLoader();
        assertThat(run()).contains("UNAVAILABLE The Vulkan loader is missing. Install");
        assertThat(run(List.of("-Dvitrine.fallbackDriver=" + SWIFTSHADER)))
                .contains(DRAWS, "validated true []", "configuration null null")
                .doesNotContain("LWJGL");
        assertThat(run(folder.resolve("alone/driver.json")))
                .contains("the fallback driver's, " + folder.resolve("alone/libvulkan.so.1") + ", does not exist");
    }

    @Test
    void anInstalledDriverComesFirst() throws Exception {
        try (var manifests = Files.newDirectoryStream(Path.of("/usr/share/vulkan/icd.d"), "lvp_icd*.json")) {
            for (Path manifest : manifests) {
                Files.copy(manifest, folder.resolve("vulkan/icd.d").resolve(manifest.getFileName()));
            }
        }
        assertThat(run(SWIFTSHADER)).contains("drew ff3080c0 on [llvmpipe").doesNotContain("SwiftShader");
    }

    @Test
    void aDeviceThatWillNotDoGivesWayToTheFallback() throws Exception {
        FaultyDriver.build(folder.resolve("vulkan/icd.d"));
        machine.environment().put("FEATURELESS", "1");
        assertThat(run()).contains("UNAVAILABLE No Vulkan device will do", "sampleRateShading");
        assertThat(run(SWIFTSHADER)).contains(DRAWS, "validated true []");
    }

    @Test
    void theUsersChoiceOfDriversStandsEvenIfItIsEmpty() throws Exception {
        machine.environment().put("VK_DRIVER_FILES", folder.resolve("none.json").toString());
        assertThat(run(SWIFTSHADER)).contains("UNAVAILABLE No Vulkan driver was found.", "VK_DRIVER_FILES");
    }

    @Test
    void aBrokenFallbackIsNamedWithWhatIsWrong() throws Exception {
        Path manifest = folder.resolve("driver.json");
        assertThat(run(manifest)).contains("The fallback driver " + manifest + " cannot be used", "does not exist");
        Files.copy(SWIFTSHADER, manifest);
        assertThat(run(manifest)).contains("Its library " + folder.resolve("libvk_swiftshader.so") + " is missing");
        assertThat(run(SWIFTSHADER.resolveSibling("libvk_swiftshader.so"))).contains("no driver's manifest");
    }

    @Test
    void namingAFallbackTooLateIsRefused() {
        TestGpus.lavapipe();
        assertThatIllegalStateException().isThrownBy(() -> Gpu.setFallbackDriver(SWIFTSHADER));
    }

    @Test
    void aTemporaryFolderWithNoRoomIsNamed() throws Exception {
        machine.command("sh", "-c", "ulimit -f 16 && exec \"$@\"", "sh");
        assertThat(run(List.of("-Djava.io.tmpdir=" + folder)))
                .contains("cannot unpack its native libraries into the folder " + folder, "-Djava.io.tmpdir=FOLDER")
                .doesNotContain("loader is missing");
    }

    @Test
    void aTemporaryFolderThatCannotBeWrittenIsNamed() throws Exception {
        // LWJGL also tries the working folder and the home folder.
        Path file = Files.createFile(folder.resolve("file"));
        assertThat(run(List.of("-Djava.io.tmpdir=" + file, "-Duser.home=" + file, "-Duser.dir=/proc")))
                .contains("cannot unpack its native libraries into the folder " + file + " (Not a directory)")
                .doesNotContain("loader is missing");
    }
}
