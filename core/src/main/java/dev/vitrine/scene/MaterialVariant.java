package dev.vitrine.scene;

import java.util.Map;

/**
 * One of the finishes in which a model comes.
 *
 * @param materials what it gives to nodes; the others keep the material that they were loaded with
 */
public record MaterialVariant(String name, Map<SceneNode, PbrMaterial> materials) {
    /** Copies the map. */
    public MaterialVariant {
        materials = Map.copyOf(materials);
    }
}
