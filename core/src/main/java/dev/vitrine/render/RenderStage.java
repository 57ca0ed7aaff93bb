package dev.vitrine.render;

/**
 * When a {@link RenderFeature} adds its passes, in the order of a frame. Up to {@link #TRANSMISSIVE}, features draw into
 * the scene's multisampled colour and depth; later ones work on the resolved picture.
 */
public enum RenderStage {
    /** Before anything is drawn: compute passes and shadow maps. */
    PREPARE,
    /** Surfaces that write depth. */
    OPAQUE,
    /** What is tested against the opaque depth and writes none: the sky, wires and the grid. */
    SKY,
    /** Surfaces that sample the picture behind them, such as glass. */
    TRANSMISSIVE,
    /** What is blended over the resolved picture. */
    TRANSPARENT,
    /**
     * Effects on light, such as bloom. While one is active, the picture up to here is {@code RGBA16_FLOAT}: linear,
     * exposed and premultiplied, over a transparent background. They are left out unless the shading is {@link Shading#PBR}.
     */
    LINEAR_EFFECTS,
    /** Effects on display values: ambient occlusion, creases and the selection's outline. */
    DISPLAY_EFFECTS,
    /** What lies over the finished picture, such as text. */
    OVERLAY
}
