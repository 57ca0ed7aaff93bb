package app;

import dev.vitrine.asset.ModelLoader;
import dev.vitrine.gpu.Gpu;
import dev.vitrine.gpu.Shader;
import dev.vitrine.gpu.VulkanProfile;
import dev.vitrine.texture.TextureData;
import dev.vitrine.view.SceneView;
import java.nio.file.Path;
import java.util.stream.IntStream;

/** Uses what packaging can break: the importer's process, native libraries, and the resources in the jars. */
public final class Main {
    private Main() {}

    public static void main(String[] models) throws Exception {
        for (String model : models) {
            try (var view = new SceneView()) {
                view.setModel(new ModelLoader().load(Path.of(model)));
                require(ProcessHandle.current().children().findAny().isPresent(), "the importer has no process");
                TextureData picture = view.snapshot(64, 64).join();
                long covered = IntStream.range(0, 64 * 64)
                        .filter(i -> picture.argb(i % 64, i / 64) != picture.argb(0, 0))
                        .count();
                require(covered > 200, model + " does not show");
            }
        }
        Shader.source("own.comp", "#include <vitrine/color.glsl>\nvoid main() {} // " + System.nanoTime())
                .compile();
        require(VulkanProfile.minimum().shortcomings(Gpu.preferred()).isEmpty(), "the device will not do");
        require(!Gpu.preferred().report().contains("\"vitrine\":\"unknown\""), "the report has no version");
    }

    private static void require(boolean condition, String failure) {
        if (!condition) {
            throw new AssertionError(failure);
        }
    }
}
