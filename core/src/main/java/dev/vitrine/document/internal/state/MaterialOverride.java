package dev.vitrine.document.internal.state;

import dev.vitrine.texture.Rgba;
import org.jspecify.annotations.Nullable;

/** What replaces a material's own factors; {@code null} leaves one as it is. Numbers run from 0 to 1. */
public record MaterialOverride(
        @Nullable Rgba color,
        @Nullable Double metallic,
        @Nullable Double roughness,
        @Nullable Double opacity) {
    public static final MaterialOverride NONE = new MaterialOverride(null, null, null, null);

    public static MaterialOverride ofColor(Rgba color) {
        return new MaterialOverride(color, null, null, null);
    }

    public static MaterialOverride ofMetallic(double metallic) {
        return new MaterialOverride(null, metallic, null, null);
    }

    public static MaterialOverride ofRoughness(double roughness) {
        return new MaterialOverride(null, null, roughness, null);
    }

    public static MaterialOverride ofOpacity(double opacity) {
        return new MaterialOverride(null, null, null, opacity);
    }

    /** Returns this, with another's values where it has none. */
    public MaterialOverride over(MaterialOverride under) {
        return new MaterialOverride(
                color != null ? color : under.color,
                metallic != null ? metallic : under.metallic,
                roughness != null ? roughness : under.roughness,
                opacity != null ? opacity : under.opacity);
    }

    /** Returns this, with no value where another has one. */
    MaterialOverride without(MaterialOverride other) {
        return new MaterialOverride(
                other.color == null ? color : null,
                other.metallic == null ? metallic : null,
                other.roughness == null ? roughness : null,
                other.opacity == null ? opacity : null);
    }
}
