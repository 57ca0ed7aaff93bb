package dev.vitrine.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@NeedsDevice
@EnabledOnOs(OS.LINUX)
class LibraryGuardTest {
    @Test
    void seesTheLoaderTheDriverAndTheLayerAndRefusesThemFromAnotherFolder(@TempDir Path other) throws IOException {
        String driver = TestGpus.lavapipe().driver();

        System.out.println("Testing on " + driver + ", with " + LibraryGuard.loaded());
        assertThat(LibraryGuard.loaded())
                .map(file -> file.getFileName().toString().replaceFirst("\\.so.*", ""))
                .containsExactlyInAnyOrder("libvulkan", "libvulkan_lvp", "libVkLayer_khronos_validation");
        assertThatThrownBy(() -> LibraryGuard.requireFrom(other)).hasMessageContaining("libvulkan_lvp");
    }
}
