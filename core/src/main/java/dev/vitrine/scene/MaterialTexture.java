package dev.vitrine.scene;

import static java.util.Objects.requireNonNull;

import dev.vitrine.texture.Sampling;
import dev.vitrine.texture.TextureData;
import java.util.Objects;
import org.joml.Matrix3x2f;
import org.joml.Matrix3x2fc;

/** A picture, and how a material lays it on a surface. Immutable. */
public final class MaterialTexture {
    private final TextureData data;
    private final Sampling sampling;
    private final int uvSet;
    private final Matrix3x2fc transform;

    private MaterialTexture(TextureData data, Sampling sampling, int uvSet, Matrix3x2fc transform) {
        this.data = requireNonNull(data);
        this.sampling = requireNonNull(sampling);
        this.uvSet = Objects.checkIndex(uvSet, 2);
        this.transform = transform;
    }

    /** Returns the picture tiled smoothly over UV set 0. Colours want an sRGB format, all other maps a linear one. */
    public static MaterialTexture of(TextureData data) {
        return new MaterialTexture(data, Sampling.REPEAT, 0, new Matrix3x2f());
    }

    /** Returns a texture that is filtered and wrapped in this way. */
    public MaterialTexture withSampling(Sampling newSampling) {
        return new MaterialTexture(data, newSampling, uvSet, transform);
    }

    /** Returns a texture that follows UV set 0 or 1. */
    public MaterialTexture withUvSet(int set) {
        return new MaterialTexture(data, sampling, set, transform);
    }

    /** Returns a texture whose coordinates go through a copy of {@code matrix}. */
    public MaterialTexture withTransform(Matrix3x2fc matrix) {
        return new MaterialTexture(data, sampling, uvSet, new Matrix3x2f(matrix));
    }

    /** Returns the picture. */
    public TextureData data() {
        return data;
    }

    /** Returns how it is filtered and wrapped. */
    public Sampling sampling() {
        return sampling;
    }

    /** Returns the UV set that it follows: 0 or 1. */
    public int uvSet() {
        return uvSet;
    }

    /** Returns the matrix that its coordinates go through. */
    public Matrix3x2fc transform() {
        return transform;
    }
}
