package dev.vitrine.asset.internal.load;

import dev.vitrine.scene.MaterialVariant;
import dev.vitrine.scene.ModelCamera;
import dev.vitrine.scene.ModelScene;
import java.util.List;

/** What a file lets its viewer choose among. {@code shown} is the index of the scene that is under the root. */
public record ModelOptions(
        List<ModelScene> scenes, int shown, List<ModelCamera> cameras, List<MaterialVariant> variants) {}
