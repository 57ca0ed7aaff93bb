package dev.vitrine.document.internal.state;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * All that a scene file holds.
 *
 * @param display the settings whose change is no edit
 * @param camera {@code null} frames the models
 * @param animations by the models' ids; one with none is in its rest pose
 * @param laterSettings the JSON of settings that only a later Vitrine knows, by name
 */
public record SavedScene(
        SceneState state,
        SettingValues display,
        @Nullable CameraState camera,
        Map<Integer, PlaybackState> animations,
        Map<String, String> laterSettings) {
    public static final SavedScene EMPTY =
            new SavedScene(SceneState.EMPTY, SettingValues.INITIAL.display(), null, Map.of(), Map.of());

    public SavedScene {
        animations = Map.copyOf(animations);
        laterSettings = Collections.unmodifiableMap(new TreeMap<>(laterSettings));
    }
}
