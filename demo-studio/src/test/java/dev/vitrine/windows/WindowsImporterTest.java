package dev.vitrine.windows;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.asset.ModelLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lwjgl.system.windows.WinBase;

@OnWindows
class WindowsImporterTest {
    /** Wine's own desktop may be a child of this process too. */
    private static List<ProcessHandle> workers() {
        return ProcessHandle.current()
                .children()
                .filter(child -> child.info().command().orElse("").matches(".*\\\\javaw?\\.exe"))
                .toList();
    }

    @Test
    void assimpRunsInTheWorkerWhichIsReplacedIfKilledAndHoldsNoFileOpen(@TempDir Path folder) throws Exception {
        Path model = Models.square(folder, Models.MIXED, 0xff0000);
        var loader = new ModelLoader();

        assertThat(loader.load(model).warnings()).isEmpty();
        List<ProcessHandle> workers = workers();
        assertThat(workers).as("workers").isNotEmpty();
        for (ProcessHandle worker : workers) {
            worker.destroyForcibly();
            worker.onExit().join();
        }
        assertThat(loader.load(model).warnings()).isEmpty();

        assertThat(workers()).isNotEmpty().doesNotContainAnyElementsOf(workers);
        assertThat(WinBase.GetModuleHandle(null, "lwjgl.dll")).isNotZero();
        assertThat(WinBase.GetModuleHandle(null, "assimp.dll"))
                .as("Assimp in the host")
                .isZero();
        // Windows refuses this while a process has the file open or mapped.
        Files.delete(model);
    }
}
