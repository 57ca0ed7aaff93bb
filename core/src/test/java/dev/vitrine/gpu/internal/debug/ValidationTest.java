package dev.vitrine.gpu.internal.debug;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.vitrine.gpu.Gpu;
import dev.vitrine.gpu.Validation;
import dev.vitrine.gpu.Validation.Mode;
import dev.vitrine.gpu.ValidationException;
import dev.vitrine.gpu.ValidationMessage;
import dev.vitrine.testing.GraphBench;
import dev.vitrine.testing.NeedsDevice;
import dev.vitrine.testing.TestGpus;
import dev.vitrine.testing.ValidationGuard;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.lwjgl.vulkan.VK10;

/** In the tests' own process, where the core and synchronisation checks are on. */
@NeedsDevice
class ValidationTest {
    private static InstalledLayers with(int patch, String... extensions) {
        int version = VK10.VK_MAKE_API_VERSION(0, 1, patch < 300 ? 3 : 4, patch);
        return new InstalledLayers(
                version, Set.of(), Map.of(LayerChoice.KHRONOS, new InstalledLayers.Layer(version, Set.of(extensions))));
    }

    @ParameterizedTest
    @MethodSource("dev.vitrine.testing.TestGpus#both")
    void aListenerHearsEachRepeatWithThePassAndTheUsersOwnLine(Gpu gpu) {
        try (var bench = new GraphBench(gpu, Planted.wrongCall())) {
            bench.row();
            bench.row();
        }
        List<ValidationMessage> heard = ValidationGuard.take();
        assertThat(heard).hasSize(2).allSatisfy(message -> {
            assertThat(message.severity()).isEqualTo(ValidationMessage.Severity.ERROR);
            assertThat(message.id()).isEqualTo("VUID-vkCmdSetScissor-x-00595");
            assertThat(message.pass()).isEqualTo("outline");
            assertThat(message.stack().get(0).getMethodName()).isEqualTo("vkCmdSetScissor");
            assertThat(message.stack().get(1).getFileName()).isEqualTo("Planted.java");
        });
        assertThat(heard.get(1).count()).isEqualTo(heard.get(0).count() + 1);
        assertThat(Validation.messages()).contains(heard.get(1)).doesNotContain(heard.get(0));
    }

    @Test
    void strictModeFailsTheFaultyFrameAndNoOther() {
        Validation.setStrict(true);
        try (var faulty = new GraphBench(TestGpus.lavapipe(), Planted.missingBarrier());
                var sound = new GraphBench(TestGpus.lavapipe(), GraphBench.drawing())) {
            assertThatThrownBy(faulty::row)
                    .isInstanceOf(ValidationException.class)
                    .hasMessageContainingAll("SYNC-HAZARD", "in pass 'scan'", "Sums")
                    .hasStackTraceContaining("Planted.java");
            assertThat(sound.row()).containsOnly("ff000000");
            faulty.view().setRenderer(sound.view().renderer());
            assertThat(faulty.row()).containsOnly("ff000000");
        } finally {
            Validation.setStrict(false);
        }
        assertThat(ValidationGuard.take()).isNotEmpty();
    }

    @Test
    void checksCannotChangeOnceVulkanHasStarted() {
        assertThat(Validation.isActive()).isTrue();
        Validation.enable(Mode.SYNC, Mode.CORE);
        assertThatThrownBy(() -> Validation.enable(Mode.GPU))
                .isInstanceOf(IllegalStateException.class)
                .hasMessageContaining("before the first viewport");
    }

    @Test
    void aMisspeltModeInThePropertyIsRefused() {
        assertThat(ValidationSettings.parse("true")).containsExactly(Mode.CORE, Mode.SYNC);
        assertThat(ValidationSettings.parse("false")).isEmpty();
        assertThatThrownBy(() -> ValidationSettings.parse("core,synch")).hasMessageContaining("'synch' is no mode");
    }

    @Test
    void onlyNewerLayersCombineGpuWithPrintfOrCheckChosenShaders() {
        var checks = new ValidationSettings(Set.of(Mode.GPU, Mode.PRINTF), Set.of("mine.frag"), List.of(), null);
        InstalledLayers old = with(239, "VK_EXT_debug_utils");
        InstalledLayers recent = with(309, "VK_EXT_debug_utils", "VK_EXT_layer_settings");
        assertThatThrownBy(() -> LayerChoice.requireCombinable(checks.modes(), old))
                .hasMessageContaining("1.3.239");
        assertThat(LayerChoice.of(checks, old).shaders()).isEmpty();
        assertThat(LayerChoice.of(checks, old).warnings())
                .singleElement()
                .asString()
                .startsWith("All shaders are checked");

        LayerChoice.requireCombinable(checks.modes(), recent);
        assertThat(LayerChoice.of(checks, recent))
                .isEqualTo(new LayerChoice(
                        checks.modes(),
                        checks.shaders(),
                        List.of(LayerChoice.KHRONOS),
                        List.of("VK_EXT_debug_utils", "VK_EXT_layer_settings"),
                        true,
                        List.of()));
        assertThat(LayerChoice.of(checks, with(309)).modes())
                .as("with no way to report")
                .isEmpty();
    }
}
