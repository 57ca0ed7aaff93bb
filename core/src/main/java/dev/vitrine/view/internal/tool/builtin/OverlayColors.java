package dev.vitrine.view.internal.tool.builtin;

import dev.vitrine.texture.Rgba;
import java.util.List;

/** The colours of handles, measurements and axes. */
public final class OverlayColors {
    public static final Rgba DARK = Rgba.hex("#16181c");
    static final Rgba ACTIVE = Rgba.hex("#ffd24a");

    private static final List<Rgba> AXES = List.of(Rgba.hex("#e5484d"), Rgba.hex("#5bb843"), Rgba.hex("#3e82f1"));
    private static final List<Rgba> FAINT_AXES =
            AXES.stream().map(color -> color.withAlpha(127 / 255.0)).toList();

    private OverlayColors() {}

    /** Returns the colour of axis 0, 1 or 2. */
    public static Rgba axis(int axis) {
        return AXES.get(axis);
    }

    /** Returns that colour at half its opacity. */
    public static Rgba faintAxis(int axis) {
        return FAINT_AXES.get(axis);
    }
}
