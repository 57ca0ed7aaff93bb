package dev.vitrine.scene;

import static java.util.Objects.requireNonNull;

import dev.vitrine.texture.Rgba;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a material has beyond metalness and roughness, as glTF's extensions define it. Immutable: each {@code with}
 * method returns a changed copy. What is left as in {@link #NONE} costs nothing to draw.
 */
public final class MaterialLayers {
    /** Plain metal or plastic, with an index of refraction of 1.5. */
    public static final MaterialLayers NONE = new MaterialLayers(
            1.5f,
            new Specular(1, Rgba.WHITE),
            new Clearcoat(0, 0, 1),
            new Sheen(Rgba.BLACK, 0),
            0,
            new Volume(0, Rgba.WHITE, Double.POSITIVE_INFINITY));

    private final float ior;
    private final Specular specular;
    private final Clearcoat clearcoat;
    private final Sheen sheen;
    private final float transmission;
    private final Volume volume;

    /**
     * The reflection of what is not metal.
     *
     * @param strength from 0 to 1
     * @param color what tints it when seen head-on; channels may exceed 1
     */
    public record Specular(double strength, Rgba color) {
        /** Checks the strength. */
        public Specular {
            requireNonNull(color);
            require("A specular strength", strength, 0, 1);
        }
    }

    /** A varnish over the rest; its strength and roughness go from 0 to 1, and its normal map has a scale of its own. */
    public record Clearcoat(double strength, double roughness, double normalScale) {
        /** Checks the ranges. */
        public Clearcoat {
            require("A clearcoat's strength", strength, 0, 1);
            require("A clearcoat's roughness", roughness, 0, 1);
            require("A clearcoat's normal scale", normalScale, -Float.MAX_VALUE, Float.MAX_VALUE);
        }
    }

    /** The shimmer of cloth at its edges; black is none. The roughness goes from 0 to 1. */
    public record Sheen(Rgba color, double roughness) {
        /** Checks the roughness. */
        public Sheen {
            requireNonNull(color);
            require("A sheen's roughness", roughness, 0, 1);
        }
    }

    /**
     * The inside of something that transmits light.
     *
     * @param thickness in the geometry's units; at 0 it is a thin wall, which bends no light
     * @param color what white light has turned into after {@code distance}
     * @param distance in the world's units; infinite if nothing is absorbed
     */
    public record Volume(double thickness, Rgba color, double distance) {
        /** Checks that the thickness is 0 or more, and the distance above 0. */
        public Volume {
            requireNonNull(color);
            require("A thickness", thickness, 0, Float.MAX_VALUE);
            require("An attenuation distance", distance, Float.MIN_NORMAL, Double.POSITIVE_INFINITY);
        }
    }

    private MaterialLayers(
            float ior, Specular specular, Clearcoat clearcoat, Sheen sheen, float transmission, Volume volume) {
        this.ior = ior;
        this.specular = requireNonNull(specular);
        this.clearcoat = requireNonNull(clearcoat);
        this.sheen = requireNonNull(sheen);
        this.transmission = transmission;
        this.volume = requireNonNull(volume);
    }

    /** Returns the index of refraction. */
    public float ior() {
        return ior;
    }

    /**
     * Sets the index of refraction: 1.33 for water, 2.42 for diamond; 0 reflects all that the specular colour lets.
     *
     * @throws IllegalArgumentException if it is out of range
     */
    public MaterialLayers withIor(double value) {
        return new MaterialLayers(
                require("An index of refraction", value, 0, 1e6), specular, clearcoat, sheen, transmission, volume);
    }

    /** Returns the reflection of what is not metal. */
    public Specular specular() {
        return specular;
    }

    /** Sets the reflection of what is not metal; full and white by default. */
    public MaterialLayers withSpecular(Specular value) {
        return new MaterialLayers(ior, value, clearcoat, sheen, transmission, volume);
    }

    /** Returns the varnish, whose strength is 0 if there is none. */
    public Clearcoat clearcoat() {
        return clearcoat;
    }

    /** Sets a varnish over the rest. */
    public MaterialLayers withClearcoat(Clearcoat value) {
        return new MaterialLayers(ior, specular, value, sheen, transmission, volume);
    }

    /** Returns the shimmer of cloth, which is black if there is none. */
    public Sheen sheen() {
        return sheen;
    }

    /** Sets the shimmer of cloth. */
    public MaterialLayers withSheen(Sheen value) {
        return new MaterialLayers(ior, specular, clearcoat, value, transmission, volume);
    }

    /** Returns the share of unreflected light that passes through. */
    public float transmission() {
        return transmission;
    }

    /**
     * Sets the share, from 0 to 1, of the light that is not reflected that passes through, tinted by the base colour.
     *
     * @throws IllegalArgumentException unless it is from 0 to 1
     */
    public MaterialLayers withTransmission(double value) {
        return new MaterialLayers(ior, specular, clearcoat, sheen, require("A transmission", value, 0, 1), volume);
    }

    /** Returns the inside, whose thickness is 0 for a thin wall. */
    public Volume volume() {
        return volume;
    }

    /** Sets the inside, which shows only with {@link #withTransmission transmission}. */
    public MaterialLayers withVolume(Volume value) {
        return new MaterialLayers(ior, specular, clearcoat, sheen, transmission, value);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof MaterialLayers layers && parts().equals(layers.parts());
    }

    @Override
    public int hashCode() {
        return parts().hashCode();
    }

    @Override
    public String toString() {
        return parts().toString();
    }

    private List<Object> parts() {
        return List.of(ior, specular, clearcoat, sheen, transmission, volume);
    }

    private static float require(String what, double value, double min, double max) {
        if (!(value >= min && value <= max)) {
            throw new IllegalArgumentException(what + " must be from " + min + " to " + max + ", not " + value + ".");
        }
        return (float) value;
    }
}
