package dev.vitrine.gpu;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import dev.vitrine.testing.NeedsDevice;
import dev.vitrine.testing.RealGpus;
import dev.vitrine.testing.TestFiles;
import dev.vitrine.testing.TestGpus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Profiles on real drivers, with {@code vulkaninfo} as the second opinion, and files that are no profile. */
@NeedsDevice
class VulkanProfileTest {
    private static final String PLAIN = """
            {"capabilities": {"a": {%s}}, "profiles": {"%s": {"api-version": "1.1.0", "capabilities": ["a"], "profiles": [%s]}}}
            """;

    @TempDir
    Path folder;

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    /** The loader's order varies from one process to the next. */
    private Path exported(Gpu gpu) throws Exception {
        for (int i = 0; i < Gpu.all().size(); i++) {
            Path file = folder.resolve(i + ".json");
            var command = new ProcessBuilder("vulkaninfo", "--json=" + i, "-o", file.toString())
                    .redirectErrorStream(true)
                    .redirectOutput(folder.resolve("log").toFile());
            command.environment().remove("DISPLAY");
            assertThat(command.start().waitFor()).isZero();
            if (Files.readString(file).contains(gpu.name())) {
                return file;
            }
        }
        throw new AssertionError("vulkaninfo does not list " + gpu);
    }

    @ParameterizedTest
    @MethodSource("dev.vitrine.testing.TestGpus#both")
    void aDriverHasWhatVulkaninfoSaysAndNoMore(Gpu gpu) throws Exception {
        Path file = exported(gpu);
        assertThat(VulkanProfile.readAll(file).get(0).shortcomings(gpu)).isEmpty();
        assertThat(VulkanProfile.minimum().shortcomings(gpu)).isEmpty();

        JsonObject root = JsonParser.parseString(Files.readString(file)).getAsJsonObject();
        JsonObject device = root.getAsJsonObject("capabilities").getAsJsonObject("device");
        JsonObject report = JsonParser.parseString(gpu.report()).getAsJsonObject();
        assertThat(report.get("extensions")).isEqualTo(device.get("extensions"));
        assertThat(report.get("features"))
                .isEqualTo(device.getAsJsonObject("features").get("VkPhysicalDeviceFeatures"));

        Set<String> raised = new TreeSet<>();
        device.getAsJsonObject("features")
                .asMap()
                .values()
                .forEach(struct -> raise(struct.getAsJsonObject(), true, raised));
        device.getAsJsonObject("properties")
                .asMap()
                .values()
                .forEach(struct -> raise(struct.getAsJsonObject(), false, raised));
        assertThat(VulkanProfile.readAll(write("raised.json", root.toString())).get(0).shortcomings(gpu).stream()
                        .map(lack -> lack.split(" ", -1)[1].replaceFirst(".*\\.", ""))
                        .distinct())
                .hasSizeGreaterThan(100)
                .containsExactlyInAnyOrderElementsOf(raised);
    }

    /** Asks for every feature that is off, and for more of every maximum. */
    private static void raise(JsonObject struct, boolean features, Set<String> raised) {
        for (Map.Entry<String, JsonElement> member : struct.entrySet()) {
            if (member.getValue() instanceof JsonObject inner) {
                raise(inner, features, raised);
            } else if (member.getValue() instanceof JsonPrimitive value) {
                if (features && !value.getAsBoolean()) {
                    member.setValue(new JsonPrimitive(true));
                    raised.add(member.getKey());
                } else if (value.isNumber() && member.getKey().startsWith("max")) {
                    member.setValue(new JsonPrimitive(value.getAsBigDecimal().add(java.math.BigDecimal.ONE)));
                    raised.add(member.getKey());
                }
            }
        }
    }

    @Test
    void theRoadmapTellsDriversApart() throws IOException {
        VulkanProfile roadmap =
                VulkanProfile.read(TestFiles.corpus("profiles/VP_KHR_roadmap_2022.json"), "VP_KHR_roadmap_2022");

        assertThat(roadmap.shortcomings(TestGpus.swiftShader())).isEmpty();
        // Debian 12's lavapipe lacks descriptor indexing, and the current one meets the roadmap.
        if (TestGpus.lavapipe().driver().contains("Mesa 22.")) {
            assertThat(roadmap.shortcomings(TestGpus.lavapipe())).contains("feature descriptorIndexing");
        } else {
            assertThat(roadmap.shortcomings(TestGpus.lavapipe())).isEmpty();
        }
    }

    /** Those files name many structures that lavapipe lacks, and the validation layer would tell if it were asked. */
    @Test
    void aDriverIsAskedOnlyForWhatItKnows() throws IOException {
        Gpu gpu = TestGpus.lavapipe();
        for (String name : RealGpus.NAMES) {
            assertThat(VulkanProfile.readAll(TestFiles.corpus("real-gpus/" + name + ".json"))
                            .get(0)
                            .shortcomings(gpu))
                    .anyMatch(lack -> lack.startsWith("extension "))
                    .doesNotHaveDuplicates();
        }
    }

    @Test
    void requiredProfilesAreFoundBesideTheFileWhateverTheirFilesAreCalled() throws IOException {
        Path top = write("top.json", PLAIN.formatted("", "TOP", "\"BASE\""));
        write("broken.json", "{");
        assertThatThrownBy(() -> VulkanProfile.readAll(top))
                .isInstanceOf(IOException.class)
                .hasMessageContainingAll("TOP requires", "BASE", "top.json");

        Files.writeString(
                folder.resolve("other.JSON"),
                PLAIN.formatted("\"extensions\": {\"VK_XYZ_none\": 1}", "BASE", "\"TOP\""),
                UTF_16);

        assertThat(VulkanProfile.read(top, "TOP").shortcomings(TestGpus.lavapipe()))
                .containsExactly("extension VK_XYZ_none");
        assertThatThrownBy(() -> VulkanProfile.read(top, "BASE"))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("choose from TOP");
    }

    @Test
    void aByteOrderMarkAndWindowsLineEndsAreRead() throws IOException {
        assertThat(VulkanProfile.readAll(
                        write("p.json", "\uFEFF" + PLAIN.formatted("", "P", "").replace(" ", "\r\n"))))
                .extracting(VulkanProfile::name)
                .containsExactly("P");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ``                                                    | it is empty
            solid cube                                            | not JSON, from line 1
            {"profiles": {                                        | not JSON, from line 1 column 15
            [1]                                                   | is not an object
            {"asset": {"version": "2.0"}}                         | "profiles" is missing
            {"profiles": {}, "capabilities": {}}                  | "profiles" is empty
            {"profiles": {"P": {}}, "capabilities": {}}           | "api-version" of P is missing
            {"profiles": {"P": {"api-version": "new", "capabilities": []}}, "capabilities": {}}    | is 'new'
            {"profiles": {"P": {"api-version": "1.1.0", "capabilities": ["b"]}}, "capabilities": {}} | capability b is missing
            "extensions": ["VK_KHR_swapchain"]                    | "extensions" of a is not an object
            "features": {"VkPhysicalDeviceFeatures": {"logicOp": 1}} | logicOp is neither true nor false
            "features": {"logicOp": true}                         | logicOp is not an object
            "properties": {"VkPhysicalDeviceProperties": {"limits": {"maxViewports": null}}} | maxViewports has no value
            "properties": {"VkPhysicalDeviceProperties": {"limits": {"maxViewports": 1e99999}}} | maxViewports is out of range
            "videoProfiles": [{}]                                 | Cannot check "videoProfiles"
            """)
    void aFileThatIsNoProfileIsRefusedWithItsFault(String text, String fault) throws IOException {
        Path file = write("bad.json", text.startsWith("\"") ? PLAIN.formatted(text, "P", "") : text);

        assertThatThrownBy(() -> VulkanProfile.readAll(file))
                .isInstanceOf(IOException.class)
                .hasMessageContainingAll("bad.json", fault);
    }
}
