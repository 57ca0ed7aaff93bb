package dev.vitrine.gpu;

/** How an image is laid out, and so which GLSL type reads it. */
public enum ImageShape {
    /** {@code sampler2D}. */
    FLAT,
    /** {@code sampler2DArray}. */
    ARRAY,
    /** {@code samplerCube}, or an array of six layers: +X, -X, +Y, -Y, +Z, -Z. */
    CUBE,
    /** {@code sampler3D}. */
    VOLUME
}
