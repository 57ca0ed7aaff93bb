package dev.vitrine.studio.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.draw.DrawNode;
import dev.vitrine.graph.RenderGraph;
import dev.vitrine.testing.GraphBench;
import dev.vitrine.testing.OwnProcess;
import dev.vitrine.testing.TestGpus;
import dev.vitrine.testing.ValidationGuard;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lwjgl.vulkan.VK10;
import picocli.CommandLine;

@OwnProcess
class ValidationFlagsTest {
    @TempDir
    Path folder;

    @Test
    void wrongFlagsAreUsageErrors() {
        Outcome.of("devices --validation core,synch").failed(2, "'synch'", "best-practices");
        Outcome.of("devices -d --validation-shaders mine.frag").failed(2, "--validation gpu");
        Outcome.of("devices -d --layer-folder", folder.resolve("none")).failed(2, "needs a folder");
    }

    @Test
    void aPairThatTheLayerCannotCombineIsAUsageError() throws Exception {
        Files.writeString(folder.resolve("old.json"), """
        {"file_format_version": "1.2.0", "layer": {"name": "VK_LAYER_KHRONOS_validation", "type": "GLOBAL",
        "library_path": "libVkLayer_khronos_validation.so", "api_version": "1.3.200",
        "implementation_version": "1", "description": "An old layer"}}
        """);
        Outcome.ofProcess(
                        folder,
                        variables -> variables.put(
                                "VK_LAYER_PATH", folder.resolve("none").toString()),
                        "devices --validation gpu,printf --layer-folder",
                        folder)
                .failed(2, "1.3.200", "cannot combine gpu and printf");
    }

    @Test
    void aMissingLayerFailsTheCommand() throws Exception {
        Outcome.ofProcess(folder, variables -> {}, "devices --layer VK_LAYER_TEST_absent")
                .failed(3, "VK_LAYER_TEST_absent is missing");
    }

    @Test
    void anErrorMakesTheStatus1AndItsRepeatsAreCounted() {
        var flags = new DeviceFlags();
        new CommandLine(flags).parseArgs("-d");
        var err = new StringWriter();
        var terminal = new Terminal(new PrintWriter(new StringWriter()), new PrintWriter(err, true));
        flags.startChecks();
        var graph = new RenderGraph("faulty");
        graph.graphics("thin")
                .color(graph.output())
                .draws(DrawNode.raw(raw -> VK10.vkCmdSetDepthBounds(raw.commandBuffer(), 0, 2)));
        try (var bench = new GraphBench(TestGpus.lavapipe(), graph)) {
            bench.row();
            bench.row();
        }
        flags.endChecks(terminal);
        assertThat(ValidationGuard.take()).hasSize(2);
        assertThat(terminal.status()).isOne();
        assertThat(err.toString())
                .contains("2 times: VUID-vkCmdSetDepthBounds", "in pass 'thin'", "Validation errors: 2.");
    }
}
