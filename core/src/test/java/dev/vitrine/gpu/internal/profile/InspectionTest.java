package dev.vitrine.gpu.internal.profile;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.testing.RealGpus;
import dev.vitrine.testing.TestFiles;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Profiles against the records of six real GPUs. Expected values were read from those files. */
class InspectionTest {
    private static final String M1 = "apple-m1-macos";
    private static final Map<String, Inspection> GPUS = new HashMap<>();

    static List<String> names() {
        return RealGpus.NAMES;
    }

    private static Path file(String gpu) {
        return TestFiles.corpus("real-gpus/" + gpu + ".json");
    }

    private static Profile only(Path file) throws IOException {
        var reader = new ProfileReader(file);
        return reader.read(reader.names().get(0));
    }

    private static Inspection gpu(String name) throws IOException {
        if (!GPUS.containsKey(name)) {
            Profile own = only(file(name));
            GPUS.put(
                    name,
                    new Inspection(new Description(
                            own.version(),
                            own.version().minor(),
                            own.needs().get(0).get(0))));
        }
        return GPUS.get(name);
    }

    private static List<String> lacks(String gpu, String block) throws IOException {
        return lacks(gpu, "1.1.0", "'a'", "a: {" + block + "}");
    }

    private static List<String> lacks(String gpu, String version, String needs, String blocks) throws IOException {
        String json = "{profiles: {P: {'api-version': '" + version + "', capabilities: [" + needs
                + "]}}, capabilities: {" + blocks + "}}";
        ProfileFile.Declared declared =
                new ProfileFile("test", new ByteArrayInputStream(json.getBytes(UTF_8))).declared("P");
        return gpu(gpu).lacks(new Profile("P", declared.version(), declared.needs()));
    }

    @ParameterizedTest
    @MethodSource("names")
    void eachMeetsVitrinesProfileAndItsOwnButNoOthers(String name) throws IOException {
        assertThat(gpu(name).lacks(ProfileReader.builtIn())).isEmpty();
        for (String other : RealGpus.NAMES) {
            assertThat(gpu(name).lacks(only(file(other))).isEmpty()).as(other).isEqualTo(other.equals(name));
        }
    }

    @ParameterizedTest
    @MethodSource("names")
    void eachMeetsWhatVulkanAsksOfAll(String name) throws IOException {
        Profile least = new ProfileReader(TestFiles.corpus("profiles/VP_LUNARG_minimum_requirements.json"))
                .read("VP_LUNARG_minimum_requirements_1_1");

        // MoltenVK is not conformant.
        assertThat(gpu(name).lacks(least))
                .isEqualTo(
                        name.equals(M1)
                                ? List.of("property maxDescriptorSetSamplers of at least 96 (has 80)")
                                : List.of());
    }

    @Test
    void aRequiredProfileBesideTheFileCountsToo() throws IOException {
        assertThat(gpu("nvidia-rtx-5080-windows").lacks(only(TestFiles.corpus("profiles/VP_ANDROID_15_minimums.json"))))
                .contains(
                        "extension VK_ANDROID_external_format_resolve",
                        "extension VK_KHR_android_surface",
                        "feature textureCompressionETC2")
                .noneMatch(lack -> lack.startsWith("one of") || lack.startsWith("Vulkan"));
    }

    @Test
    void onlyTheNewerCardsMeetTheRoadmap() throws IOException {
        Profile roadmap = only(TestFiles.corpus("profiles/VP_KHR_roadmap_2022.json"));

        assertThat(gpu("amd-rx-7800-linux").lacks(roadmap)).isEmpty();
        assertThat(gpu("nvidia-rtx-5080-windows").lacks(roadmap)).isEmpty();
        assertThat(gpu(M1).lacks(roadmap))
                .contains(
                        "Vulkan 1.3.204 (has 1.2.275)",
                        "property maxPerStageDescriptorSamplers of at least 64 (has 16)");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            maxPerStageDescriptorSamplers   | 16               | 17               | of at least 17 (has 16)
            maxStorageBufferRange           | 4294967295       | 4294967296       | of at least 4294967296 (has 4294967295)
            subPixelPrecisionBits           | 3                | 5                | of at least 5 (has 4)
            minMemoryMapAlignment           | 32               | 128              | of at least 128 (has 64)
            maxComputeWorkGroupSize         | [1,1024,64]      | [1,1025,1]       | of at least [1,1025,1] (has [1024,1024,1024])
            minTexelOffset                  | -7               | -9               | of at most -9 (has -8)
            minInterpolationOffset          | -0.5             | -0.625           | of at most -0.625 (has -0.5)
            minUniformBufferOffsetAlignment | 256              | 8                | that divides 8 (has 16)
            bufferImageGranularity          | 48               | 40               | that divides 40 (has 16)
            pointSizeGranularity            | 2.0              | 0.125            | that divides 0.125 (has 1)
            pointSizeRange                  | [2,511]          | [0.5,64]         | that covers [0.5,64] (has [1,511])
            viewportBoundsRange             | [-8192,8191]     | [0,32768]        | that covers [0,32768] (has [-32768,32767])
            framebufferColorSampleCounts    | [VK_SAMPLE_COUNT_2_BIT] | [VK_SAMPLE_COUNT_4_BIT,VK_SAMPLE_COUNT_8_BIT] | with VK_SAMPLE_COUNT_8_BIT
            """)
    void eachKindOfLimitHasItsOwnComparison(String limit, String met, String unmet, String phrase) throws IOException {
        String block = "properties: {VkPhysicalDeviceProperties: {limits: {" + limit + ": %s}}}";

        assertThat(lacks(M1, block.formatted(met))).isEmpty();
        assertThat(lacks(M1, block.formatted(unmet))).containsExactly("property " + limit + " " + phrase);
    }

    @Test
    void falseAndIdentitiesAskNothingAndEnumerantsMustMatch() throws IOException {
        assertThat(lacks(M1, """
                features: {VkPhysicalDeviceFeatures: {depthClamp: false, geometryShader: false}},
                properties: {
                  VkPhysicalDeviceProperties: {vendorID: 99999, limits: {standardSampleLocations: false, strictLines: true}},
                  VkPhysicalDevicePointClippingProperties: {pointClippingBehavior: VK_POINT_CLIPPING_BEHAVIOR_USER_CLIP_PLANES_ONLY},
                  VkPhysicalDeviceVulkan11Properties: {pointClippingBehavior: VK_POINT_CLIPPING_BEHAVIOR_ALL_CLIP_PLANES_KHR}}
                """))
                .containsExactly(
                        "property strictLines",
                        "property pointClippingBehavior of VK_POINT_CLIPPING_BEHAVIOR_USER_CLIP_PLANES_ONLY");
    }

    /** The record of the GTX 660 has none of these structures under these names. */
    @Test
    void aMemberIsFoundUnderAnAliasOrWhereItWasPromoted() throws IOException {
        assertThat(lacks("nvidia-gtx-660-linux", """
                features: {
                  VkPhysicalDeviceFeatures2: {features: {geometryShader: true}},
                  VkPhysicalDeviceVulkan13Features: {synchronization2: true},
                  VkPhysicalDeviceShaderFloat16Int8Features: {shaderInt8: true, shaderFloat16: true},
                  VkPhysicalDeviceLineRasterizationFeaturesKHR: {bresenhamLines: true},
                  VkPhysicalDeviceMadeUpFeaturesXYZ: {geometryShader: true}},
                properties: {VkPhysicalDeviceSubgroupProperties: {supportedStages: [VK_SHADER_STAGE_VERTEX_BIT]}}
                """))
                .containsExactly("feature shaderFloat16", "feature VkPhysicalDeviceMadeUpFeaturesXYZ.geometryShader");
    }

    @Test
    void formatsListTheFlagsThatTheyLack() throws IOException {
        String block = """
                formats: {VK_FORMAT_D24_UNORM_S8_UINT: {VkFormatProperties3: {
                  optimalTilingFeatures: [VK_FORMAT_FEATURE_2_DEPTH_STENCIL_ATTACHMENT_BIT], bufferFeatures: []}}}
                """;

        assertThat(lacks("nvidia-gtx-660-linux", block)).isEmpty();
        assertThat(lacks("amd-rx-580-windows", block))
                .containsExactly(
                        "format VK_FORMAT_D24_UNORM_S8_UINT: optimalTilingFeatures with VK_FORMAT_FEATURE_2_DEPTH_STENCIL_ATTACHMENT_BIT");
    }

    @Test
    void eachQueueFamilyNeedsOneToItself() throws IOException {
        String block = """
                queueFamiliesProperties: [
                  {VkQueueFamilyProperties: {queueFlags: [VK_QUEUE_TRANSFER_BIT]}},
                  {VkQueueFamilyProperties: {queueFlags: [VK_QUEUE_GRAPHICS_BIT]}}]
                """;

        assertThat(lacks("nvidia-gtx-660-linux", block)).isEmpty();
        assertThat(lacks("intel-uhd-620-windows", block))
                .containsExactly("a further queue family with queueFlags [VK_QUEUE_GRAPHICS_BIT]");
        assertThat(lacks(M1, "queueFamiliesProperties: [{VkQueueFamilyProperties: {queueCount: 2}}]"))
                .containsExactly("a queue family with queueCount 2");
    }

    @Test
    void oneOfSeveralAlternativesWillDoAndPatchesDoNotCount() throws IOException {
        String blocks = """
                geometry: {features: {VkPhysicalDeviceFeatures: {geometryShader: true}}},
                mesh: {extensions: {VK_EXT_mesh_shader: 1}},
                swapchain: {extensions: {VK_KHR_swapchain: 1}}
                """;

        assertThat(lacks(M1, "1.2.999", "[geometry, swapchain]", blocks)).isEmpty();
        assertThat(lacks(M1, "1.3.0", "swapchain, [geometry, mesh]", blocks))
                .containsExactly(
                        "Vulkan 1.3.0 (has 1.2.275)",
                        "one of geometry (feature geometryShader) or mesh (extension VK_EXT_mesh_shader)");
    }
}
