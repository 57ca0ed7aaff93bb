package dev.vitrine.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * Fails a test class whose process has loaded a Vulkan loader, lavapipe or validation layer from outside the folder that
 * {@code VITRINE_VULKAN_LIBRARIES} names, if that is set. JUnit finds it through the service file.
 */
public final class LibraryGuard implements AfterAllCallback {
    private static final Pattern LIBRARY =
            Pattern.compile("/.*/(libvulkan|libvulkan_lvp|libVkLayer_khronos_validation)\\.so[.\\d]*");

    @Override
    public void afterAll(ExtensionContext context) throws IOException {
        String folder = System.getenv("VITRINE_VULKAN_LIBRARIES");
        if (folder != null) {
            requireFrom(Path.of(folder));
        }
    }

    static void requireFrom(Path folder) throws IOException {
        Path real = folder.toRealPath();
        assertThat(loaded()).as("Vulkan's libraries").allMatch(file -> file.startsWith(real), "in " + real);
    }

    static List<Path> loaded() throws IOException {
        return LIBRARY.matcher(new String(Files.readAllBytes(Path.of("/proc/self/maps")), UTF_8))
                .results()
                .map(MatchResult::group)
                .distinct()
                .map(Path::of)
                .toList();
    }
}
