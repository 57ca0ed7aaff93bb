package dev.vitrine.view;

/** How a viewport's frames get on screen. The pixels are the same. */
public enum Presentation {
    /** Drawn off screen and handed to the toolkit, so that overlays, clipping and transparency work. The default. */
    COMPOSITED,
    /** Presented to a native window within the component, with no copy; or composited, where that cannot be had. */
    NATIVE
}
