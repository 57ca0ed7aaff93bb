package dev.vitrine.gpu.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.vitrine.gpu.Shader;
import dev.vitrine.gpu.internal.shader.ShaderInterface;
import dev.vitrine.gpu.internal.shader.ShaderInterface.Kind;
import dev.vitrine.gpu.internal.shader.ShaderState;
import dev.vitrine.testing.TestFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.vulkan.VkPhysicalDeviceFeatures;
import org.lwjgl.vulkan.VkPhysicalDeviceProperties;

/** The published profile against the code: what a device is refused for, and what the built-in shaders use. */
class MinimumProfileTest {
    private static JsonObject at(String... path) throws IOException {
        JsonObject object = JsonParser.parseString(Files.readString(TestFiles.root()
                        .resolve("core/src/main/resources/dev/vitrine/profiles/VP_VITRINE_minimum.json")))
                .getAsJsonObject()
                .getAsJsonObject("capabilities");
        for (String key : path) {
            object = object.getAsJsonObject(key);
        }
        return object;
    }

    private static Map<String, JsonElement> limits(String block) throws IOException {
        return new HashMap<>(
                at(block, "properties", "VkPhysicalDeviceProperties", "limits").asMap());
    }

    @Test
    void aDeviceIsRefusedForWhatTheProfileAsksBeyondVulkan() throws IOException {
        List<String> asked = new ArrayList<>(
                at("beyond_vulkan_1_1", "features", "VkPhysicalDeviceFeatures").keySet());
        limits("beyond_vulkan_1_1").forEach((name, least) -> asked.add(name + " of at least " + least));

        assertThat(TraitsReader.missing(
                        VkPhysicalDeviceFeatures.create(),
                        VkPhysicalDeviceProperties.create().limits()))
                .containsExactlyInAnyOrderElementsOf(asked);
    }

    @Test
    void theCeilingKeepsTheProfilesFeaturesAndBoundsChecks() throws IOException {
        var features = VkPhysicalDeviceFeatures.create();
        var flags = MemoryUtil.memIntBuffer(features.address(), features.sizeof() / Integer.BYTES);
        IntStream.range(0, flags.limit()).forEach(i -> flags.put(i, 1));

        new FeatureCap(0, false).trim(features);

        assertThat(IntStream.range(0, flags.limit()).map(flags::get).sum())
                .isEqualTo(at("beyond_vulkan_1_1", "features", "VkPhysicalDeviceFeatures")
                                .size()
                        + 1);
        assertThat(features.robustBufferAccess()).isTrue();
        assertThat(TraitsReader.missing(
                        features, VkPhysicalDeviceProperties.create().limits()))
                .allMatch(lack -> lack.startsWith("max"));
    }

    @Test
    void aVersionThatIsNoneIsRefusedByName() {
        assertThat(FeatureCap.version("1.2")).isEqualTo(org.lwjgl.vulkan.VK12.VK_API_VERSION_1_2);
        assertThatThrownBy(() -> FeatureCap.version("1.0"))
                .hasMessageContainingAll("vitrine.apiVersion", "'1.0'", "1.1");
    }

    @Test
    void theBuiltInShadersStayWithinTheProfilesLimits() throws IOException {
        Map<String, JsonElement> limits = limits("within_vulkan_1_1");
        limits.putAll(limits("beyond_vulkan_1_1"));
        Path folder = TestFiles.root().resolve("shaders");
        List<Path> shaders;
        try (Stream<Path> all = Files.walk(folder)) {
            shaders = all.filter(file -> !file.startsWith(folder.resolve("examples")))
                    .filter(file -> file.toString().matches(".*\\.(vert|frag|comp)"))
                    .toList();
        }

        assertThat(shaders).hasSizeGreaterThan(30).allSatisfy(file -> {
            ShaderInterface shader =
                    ShaderState.ACCESSOR.open(Shader.file(file)).code().declared();
            Map.of(
                            "maxPerStageDescriptorSamplers", count(shader, Kind.SAMPLED_IMAGE),
                            "maxPerStageDescriptorSampledImages", count(shader, Kind.SAMPLED_IMAGE),
                            "maxPerStageDescriptorUniformBuffers", count(shader, Kind.UNIFORM_BUFFER),
                            "maxPerStageDescriptorStorageBuffers", count(shader, Kind.STORAGE_BUFFER),
                            "maxPerStageDescriptorStorageImages", count(shader, Kind.STORAGE_IMAGE),
                            "maxPerStageDescriptorInputAttachments", count(shader, Kind.INPUT_ATTACHMENT),
                            "maxComputeWorkGroupInvocations",
                                    shader.groupSize().stream()
                                            .map(ShaderInterface.Extent::size)
                                            .reduce(1, (a, b) -> a * b),
                            "maxPushConstantsSize",
                                    shader.pushConstants().stream()
                                            .mapToInt(value -> value.place() + 4 * value.size())
                                            .max()
                                            .orElse(0))
                    .forEach((limit, used) -> assertThat(used)
                            .as(limit)
                            .isLessThanOrEqualTo(limits.get(limit).getAsInt()));
        });
    }

    private static int count(ShaderInterface shader, Kind kind) {
        return (int) shader.resources().stream()
                .filter(resource -> resource.used() && resource.kind() == kind)
                .count();
    }
}
