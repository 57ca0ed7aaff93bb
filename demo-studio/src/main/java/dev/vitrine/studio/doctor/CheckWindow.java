package dev.vitrine.studio.doctor;

import dev.vitrine.texture.TextureData;
import dev.vitrine.view.Presentation;
import dev.vitrine.view.SceneView;
import java.util.Optional;

/** A window with a viewport inside a border that the toolkit paints. Call it from another thread than the toolkit's. */
interface CheckWindow extends AutoCloseable {
    /** The viewport's side, in the toolkit's units. */
    int SIDE = 192;

    int BORDER = 16;
    int BORDER_ARGB = 0xffc080c0;

    SceneView view();

    void show();

    /** Returns what the screen shows of the viewport and its border, a pixel for each unit; empty if that is forbidden. */
    Optional<TextureData> capture();

    Presentation activePresentation();

    /** Returns why the viewport does not present as it was asked to. */
    Optional<String> fallbackReason();

    @Override
    void close();
}
