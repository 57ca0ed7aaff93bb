package dev.vitrine.scene;

import java.util.List;

/**
 * One of the arrangements that a model's file holds.
 *
 * @param nodes what is put under the model's root to show it; scenes may share nodes
 */
public record ModelScene(String name, List<SceneNode> nodes) {
    /** Copies the list. */
    public ModelScene {
        nodes = List.copyOf(nodes);
    }
}
