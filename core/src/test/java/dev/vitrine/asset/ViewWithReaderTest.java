package dev.vitrine.asset;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.testing.NeedsDevice;
import dev.vitrine.testing.TestGpus;
import dev.vitrine.texture.Rgba;
import dev.vitrine.texture.TextureData;
import dev.vitrine.view.SceneView;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@NeedsDevice
class ViewWithReaderTest {
    @Test
    void aViewShowsAFormatOnceItsLoaderHasTheReader(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("a.toy"), "a green square");
        try (var view = new SceneView()) {
            view.setGpu(TestGpus.lavapipe());
            view.changeSettings(settings -> settings.withBackground(Rgba.BLACK));
            assertThat(view.load(file))
                    .failsWithin(Duration.ofMinutes(1))
                    .withThrowableThat()
                    .withMessageContaining(".toy is not supported");

            view.setModelLoader(TestReader.toy((input, model) -> {}).loader());
            assertThat(view.load(file).join()).isSameAs(view.model());
            TextureData picture = view.snapshot(64, 64).join();
            assertThat(Rgba.ofArgb(picture.argb(32, 32)).green()).isGreaterThan(0.7f);
            assertThat(Rgba.ofArgb(picture.argb(32, 32)).red()).isLessThan(0.1f);
            assertThat(picture.argb(0, 0)).isEqualTo(0xff000000);
        }
    }
}
