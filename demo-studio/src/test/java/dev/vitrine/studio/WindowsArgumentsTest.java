package dev.vitrine.studio;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WindowsArgumentsTest {
    private static final List<String> GIVEN = List.of("info", "??.glb");

    private static List<String> chosen(boolean packaged, String... commandLine) {
        return WindowsArguments.choose(GIVEN, List.of(commandLine), packaged);
    }

    @Test
    void whatFollowsTheMainClassOrTheStudiosOwnLauncherIsTaken() {
        assertThat(List.of(
                        chosen(false, "java", "-cp", "lib\\*", "dev.vitrine.studio.Main", "info", "模型.glb"),
                        chosen(false, "java", "-m", "dev.vitrine.studio/dev.vitrine.studio.Main", "info", "模型.glb"),
                        chosen(true, "Vitrine Studio.exe", "info", "模型.glb")))
                .containsOnly(List.of("info", "模型.glb"));
    }

    @Test
    void plainArgumentsAndAnotherProgramsAreLeftToJava() {
        assertThat(chosen(false, "C:\\é\\java", "dev.vitrine.studio.Main", "info", "*.glb"))
                .isEqualTo(GIVEN);
        assertThat(chosen(false, "java", "other.Main", "模型.glb")).isEqualTo(GIVEN);
    }

    @Test
    void wildcardsStillFindFiles(@TempDir Path folder) throws IOException {
        for (String name : List.of("b.GLB", "a (1).glb", "c.obj", "dglb")) {
            Files.createFile(folder.resolve(name));
        }

        assertThat(chosen(true, "studio", folder + "/*.glb", folder + "/?.obj", "模型*.stl"))
                .containsExactly(folder + "/a (1).glb", folder + "/b.GLB", folder + "/c.obj", "模型*.stl");
    }
}
