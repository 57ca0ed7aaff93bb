package dev.vitrine.render.internal.mirror;

import dev.vitrine.scene.NodeAppearance;

/** How much of what is behind it an object's appearance lets it hide, which decides the passes that draw it. */
public enum Coverage {
    /** As much as its material does. */
    FULL,
    /** Half or more: where nothing is blended, as in a shadow map, it counts as opaque. */
    MOST,
    /** Less than half, or it is ghosted: where nothing is blended, it is left out. */
    FAINT;

    static Coverage of(NodeAppearance appearance) {
        double opacity = AppearanceTable.opacityOf(appearance);
        return opacity == 1 ? FULL : opacity >= 0.5 ? MOST : FAINT;
    }
}
