package dev.vitrine.studio.document;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * All that a scene file holds.
 *
 * @param camera {@code null} frames the models
 * @param animations by the models' ids; one with none is in its rest pose
 */
public record SavedScene(
        SceneDocument document, Display display, @Nullable Viewpoint camera, Map<Integer, Playing> animations) {
    public SavedScene {
        animations = Map.copyOf(animations);
    }
}
