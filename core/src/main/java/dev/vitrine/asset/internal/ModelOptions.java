package dev.vitrine.asset.internal;

import dev.vitrine.scene.MaterialVariant;
import dev.vitrine.scene.ModelCamera;
import dev.vitrine.scene.ModelScene;
import java.util.List;

/** What a file lets its viewer choose among. {@code shown} is the place of the scene that is under the root. */
public record ModelOptions(
        List<ModelScene> scenes, int shown, List<ModelCamera> cameras, List<MaterialVariant> variants) {
    public static final ModelOptions NONE = new ModelOptions(List.of(), 0, List.of(), List.of());
}
