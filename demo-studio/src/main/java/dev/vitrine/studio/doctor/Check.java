package dev.vitrine.studio.doctor;

import dev.vitrine.gpu.Gpu;
import dev.vitrine.texture.TextureData;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** One thing that is tried on a device. */
public interface Check {
    /** Returns the scenes, and then the presentations. */
    static List<Check> all() {
        return Stream.<List<? extends Check>>of(GeometryScenes.ALL, ShadingScenes.ALL, WindowCheck.ALL)
                .<Check>flatMap(List::stream)
                .toList();
    }

    String name();

    boolean needsDisplay();

    /** Runs it in this process, and hands over the picture that it judged. */
    Verdict run(Gpu gpu, Consumer<TextureData> judged);
}
