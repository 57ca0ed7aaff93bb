package dev.vitrine.view.internal.label;

import dev.vitrine.view.ViewLabel;
import dev.vitrine.view.internal.overlay.OverlayText;
import dev.vitrine.view.internal.overlay.ShapeBatch;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/** One label or note. Any thread writes a public field and then tells the list; the rest is for the render thread. */
public final class LabelState {
    private static final Vector2dc UP_AND_RIGHT = new Vector2d(12, -12);
    private static final Vector2dc ZERO = new Vector2d();

    public volatile String text;
    public volatile Vector2dc offset;
    public volatile double size = 13;
    public volatile int textArgb = ShapeBatch.WHITE;
    public volatile int plateArgb = ShapeBatch.PLATE;
    public volatile ViewLabel.Occluded occluded = ViewLabel.Occluded.DIMMED;
    public volatile boolean visible = true;

    /** Written under the list's lock, as they decide its order. */
    volatile int priority;

    volatile boolean thinned = true;

    /** Just one of the two is set. */
    final @Nullable Anchor anchor;

    final ViewLabel.@Nullable Corner corner;

    // What the last picture found.
    final Vector3d place = new Vector3d();
    final Vector3d pixel = new Vector3d();

    @Nullable
    OverlayText shaped;

    double left;
    double top;
    double width;
    double height;
    boolean behind;

    /** The number of the last picture that showed it. */
    long shownIn = -1;

    LabelState(String text, @Nullable Anchor anchor, ViewLabel.@Nullable Corner corner) {
        this.text = text;
        this.anchor = anchor;
        this.corner = corner;
        offset = anchor == null ? ZERO : UP_AND_RIGHT;
    }
}
