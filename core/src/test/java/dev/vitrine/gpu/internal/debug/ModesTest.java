package dev.vitrine.gpu.internal.debug;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.InstanceOfAssertFactories.STRING;

import dev.vitrine.testing.NeedsDevice;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every process runs all the planted faults, and each mode must report its own alone. Each also differs in its set-up. */
@NeedsDevice
class ModesTest {
    private static final String MESSAGES = "ERROR|WARNING|INFO";

    @TempDir
    Path folder;

    private OtherProcess run(Map<String, String> environment, String... options) throws Exception {
        return OtherProcess.run(folder, environment, OtherProcess.command(FaultyApplication.class, options));
    }

    private Map<String, String> noSystemLayers() throws IOException {
        return Map.of(
                "VK_LAYER_PATH", Files.createDirectory(folder.resolve("empty")).toString());
    }

    /** Returns the option for a folder that holds the manifest of one of the system's layers, with a part of it replaced. */
    private String shipping(String manifest, String before, String after) throws IOException {
        Path layers = Files.createDirectory(folder.resolve("shipped layers"));
        Files.writeString(
                layers.resolve(manifest),
                Files.readString(Path.of("/usr/share/vulkan/explicit_layer.d", manifest))
                        .replace(before, after));
        return "-Dvitrine.validation.folder=" + layers;
    }

    @Test
    void coreReportsTheWrongCallFromALayerThatTheApplicationShips() throws Exception {
        OtherProcess run = run(
                noSystemLayers(),
                "-Dvitrine.validation=core",
                shipping("VkLayer_khronos_validation.json", "LunarG", "Shipped"));
        assertThat(run.starting(MESSAGES))
                .singleElement(STRING)
                .startsWith("ERROR VUID-vkCmdSetScissor-x-00595 in outline x2");
        assertThat(run.err())
                .as("the log")
                .containsOnlyOnce("Validation error VUID-vkCmdSetScissor-x-00595 in pass 'outline'")
                .contains("at " + Planted.class.getName());
    }

    @Test
    void syncReportsTheMissingBarrierThroughDebugReportToo() throws Exception {
        OtherProcess run = run(Map.of(), "-Dvitrine.validation=sync", "-Dwithout.debug.utils=true");
        // Through debug report, newer layers send no id, and name the hazard in the text.
        assertThat(run.starting(MESSAGES))
                .allMatch(line -> line.matches("ERROR SYNC-HAZARD-\\S+ in scan x2 .*")
                        || line.matches("ERROR unknown in scan x2 .*: \\w+_AFTER_\\w+ hazard detected.*"))
                .anyMatch(line -> line.contains("[Sums, scan.comp]"));
    }

    @Test
    void gpuReportsTheReadOutOfBoundsWithItsLineAndStrictModeThrowsIt() throws Exception {
        OtherProcess run = run(
                Map.of(),
                "-Dvitrine.validation=gpu",
                "-Dvitrine.validation.strict=true",
                "-Dvitrine.validation.shaders=gather.comp",
                "-Ddriver=swiftshader",
                "-Dwith.world=true");
        assertThat(run.starting("world")).as("the built-in renderer passes").containsExactly("world ffff0000");
        assertThat(run.starting(MESSAGES))
                .singleElement(STRING)
                .startsWith("ERROR")
                .contains(" in gather x1", "out of bounds")
                .containsPattern("gather\\.comp( at line |:)3\\b");
        assertThat(run.starting("thrown")).singleElement(STRING).contains("in pass 'gather'");
    }

    @Test
    void aShaderPrintsAndBestPracticesWarnInARuntimeWithNoFlightRecorder() throws Exception {
        OtherProcess run = run(
                Map.of(), "-Dvitrine.validation=printf, Best-Practices", "--limit-modules=java.base,jdk.unsupported");
        assertThat(run.starting(MESSAGES))
                .satisfiesExactly(
                        line -> assertThat(line).startsWith("WARNING").contains("group-count-zero in idle x2"),
                        line -> assertThat(line)
                                .startsWith("INFO")
                                .contains(" x2 ")
                                .endsWith(": six sevens: 42"));
    }

    @Test
    void extraLayersLoadWithNoChecksAndAMissingOneIsAWarning() throws Exception {
        OtherProcess run = run(
                Map.of(),
                "-Dvitrine.validation.layers=VK_LAYER_TEST_shipped,VK_LAYER_TEST_absent",
                shipping("VkLayer_MESA_overlay.json", "VK_LAYER_MESA_overlay", "VK_LAYER_TEST_shipped"));
        assertThat(run.out()).containsExactly("layers [VK_LAYER_TEST_shipped]");
        assertThat(run.err()).contains("VK_LAYER_TEST_absent is missing", "VK_LAYER_KHRONOS_validation");
    }

    @Test
    void aMissingLayerIsAWarningThatSaysHowToInstallItAndNeverACleanStrictRun() throws Exception {
        OtherProcess run = run(noSystemLayers(), "-Dvitrine.validation.strict=true");
        assertThat(run.err()).containsOnlyOnce("apt install vulkan-validationlayers");
        assertThat(run.starting("thrown")).hasSize(5).allMatch(line -> line.contains("nothing is checking"));
    }
}
