package dev.vitrine.studio.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.vitrine.testing.FaultyDriver;
import dev.vitrine.testing.NeedsDevice;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@NeedsDevice
class DoctorCommandTest {
    @TempDir
    Path folder;

    private static List<JsonObject> checks(String line) {
        return JsonParser.parseString(line).getAsJsonObject().getAsJsonArray("checks").asList().stream()
                .map(JsonObject.class::cast)
                .toList();
    }

    private static List<String> verdicts(String line) {
        return checks(line).stream()
                .map(check -> check.get("name").getAsString() + " "
                        + check.get("verdict").getAsString())
                .toList();
    }

    private static Consumer<Map<String, String>> drivers(Path manifest) {
        return environment -> {
            environment.remove("VK_DRIVER_FILES");
            environment.put("VK_ICD_FILENAMES", manifest.toString());
        };
    }

    @Test
    void eachDeviceGetsItsDetailsAndVerdictsAndWindowsNeedADisplay() throws Exception {
        Outcome outcome = Outcome.ofProcess(
                        folder,
                        environment -> environment.remove("DISPLAY"),
                        "doctor -d --only depth,fx-native --output-dir shots")
                .silentlyDone();
        assertThat(outcome.out())
                .contains("Vulkan loader", "llvmpipe", "SwiftShader", "driver version", "passed   depth")
                .contains("skipped  fx-native          There is no display.", "2 passed, 2 skipped");
        assertThat(folder.resolve("shots").toFile().list()).containsExactlyInAnyOrder("0-depth.png", "1-depth.png");
    }

    @Test
    void bothToolkitsAndPresentationsAreReadFromTheScreenOnTheChosenDevice() {
        String out = Outcome.of("doctor -d --json --device llvmpipe --only fx-composited,swing-native")
                .silentlyDone()
                .out();
        assertThat(out).hasLineCount(1).contains("llvmpipe");
        assertThat(verdicts(out))
                .as(checks(out).toString())
                .containsExactly("fx-composited passed", "swing-native passed");
    }

    @Test
    void aDriverThatCrashesHangsOrDrawsWronglyGetsThatVerdictAndTheRestStillRuns() throws Exception {
        String out = Outcome.ofProcess(
                        folder,
                        drivers(FaultyDriver.build(folder)),
                        "doctor --json --time-limit 12 --only shadows,glass,sections,depth")
                .failed(1, "3 of 4 checks failed")
                .out();
        assertThat(verdicts(out)).containsExactly("shadows crashed", "glass hung", "sections wrong", "depth passed");
        assertThat(checks(out).get(0).get("detail").getAsString()).contains("SIGSEGV", "faulty.so");
        assertThat(checks(out).get(2).get("detail").getAsString())
                .contains("pixels differ", "is #000000ff and should be");
        assertThat(folder.toFile().list()).noneMatch(name -> name.startsWith("hs_err"));
    }

    @Test
    void noDeviceAndWrongUsageHaveTheirOwnStatuses() throws Exception {
        Outcome.ofProcess(folder, drivers(folder.resolve("none.json")), "doctor")
                .failed(3, "No Vulkan driver was found");
        Outcome.of("doctor --device voodoo").failed(3, "No Vulkan device matches 'voodoo'");
        Outcome.of("doctor --only teeth").failed(2, "There is no check 'teeth'", "multisampling");
    }
}
