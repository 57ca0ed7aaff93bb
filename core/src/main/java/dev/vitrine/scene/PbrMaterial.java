package dev.vitrine.scene;

import static java.util.Objects.requireNonNull;

import dev.vitrine.texture.Rgba;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A metallic-roughness surface, as in glTF. Nodes of any world may share one, and any thread may change it. A new one is
 * white, opaque, not metal, half rough and seen from the front only.
 */
public final class PbrMaterial {
    private final String name;
    private final EnumMap<Slot, MaterialTexture> textures = new EnumMap<>(Slot.class);

    /** The worlds that show this material, weakly held: a shared material must not keep them alive. */
    private volatile List<WeakReference<World>> worlds = List.of();

    private volatile Rgba baseColor = Rgba.WHITE;
    private volatile Rgba emissive = Rgba.BLACK;
    private volatile float metallic;
    private volatile float roughness = 0.5f;
    private volatile float normalScale = 1;
    private volatile float occlusionStrength = 1;
    private volatile float alphaCutoff = 0.5f;
    private volatile float lineWidth = 1;
    private volatile float pointSize = 2;
    private volatile AlphaMode alphaMode = AlphaMode.OPAQUE;
    private volatile boolean doubleSided;
    private volatile boolean unlit;
    private volatile MaterialLayers layers = MaterialLayers.NONE;

    /** What a texture stands for. Each multiplies the factor of the same name. More may be added. */
    public enum Slot {
        /** In sRGB, with the opacity in alpha. */
        BASE_COLOR,
        /** Roughness in green, metalness in blue. */
        METALLIC_ROUGHNESS,
        /** Tangent-space normals, green pointing to the top of the picture. */
        NORMAL,
        /** Ambient occlusion in red. */
        OCCLUSION,
        /** In sRGB. */
        EMISSIVE,
        /** The strength of the specular reflection in alpha. */
        SPECULAR,
        /** In sRGB. */
        SPECULAR_COLOR,
        /** The clearcoat's strength in red. */
        CLEARCOAT,
        /** In green. */
        CLEARCOAT_ROUGHNESS,
        /** Like {@link #NORMAL}, for the clearcoat alone. */
        CLEARCOAT_NORMAL,
        /** In sRGB. */
        SHEEN_COLOR,
        /** In alpha. */
        SHEEN_ROUGHNESS,
        /** In red. */
        TRANSMISSION,
        /** In green. */
        THICKNESS
    }

    /** What the alpha of the base colour does. */
    public enum AlphaMode {
        /** Nothing. */
        OPAQUE,
        /** Cuts holes where it is below the cutoff. */
        MASK,
        /** Lets what is behind show through. */
        BLEND
    }

    /** Makes a material with no name. */
    public PbrMaterial() {
        this("");
    }

    /** Makes a material with a name, for messages and for the application. */
    public PbrMaterial(String name) {
        this.name = requireNonNull(name);
    }

    /** Returns a material with the same values, which changes apart from this one. */
    public PbrMaterial copy() {
        var copy = new PbrMaterial(name);
        synchronized (textures) {
            copy.textures.putAll(textures);
        }
        copy.baseColor = baseColor;
        copy.emissive = emissive;
        copy.metallic = metallic;
        copy.roughness = roughness;
        copy.normalScale = normalScale;
        copy.occlusionStrength = occlusionStrength;
        copy.alphaCutoff = alphaCutoff;
        copy.alphaMode = alphaMode;
        copy.doubleSided = doubleSided;
        copy.unlit = unlit;
        copy.lineWidth = lineWidth;
        copy.pointSize = pointSize;
        copy.layers = layers;
        return copy;
    }

    /** Returns its name, which may be empty and need not be unique. */
    public String name() {
        return name;
    }

    /** Returns the colour that its texture and a geometry's colours multiply. */
    public Rgba baseColor() {
        return baseColor;
    }

    /** Sets the colour of the surface. Its alpha counts only with an {@link #setAlphaMode alpha mode} other than opaque. */
    public PbrMaterial setBaseColor(Rgba color) {
        baseColor = requireNonNull(color);
        return changed();
    }

    /** Returns the light that the surface gives off. */
    public Rgba emissive() {
        return emissive;
    }

    /** Sets the light that the surface gives off; channels may exceed 1. */
    public PbrMaterial setEmissive(Rgba color) {
        emissive = requireNonNull(color);
        return changed();
    }

    /** Returns how much of a metal the surface is, from 0 to 1. */
    public float metallic() {
        return metallic;
    }

    /**
     * Sets how much of a metal the surface is, from 0 to 1.
     *
     * @throws IllegalArgumentException unless it is from 0 to 1
     */
    public PbrMaterial setMetallic(double value) {
        metallic = inRange("metallic", value, 0, 1);
        return changed();
    }

    /** Returns the roughness, from 0 to 1. */
    public float roughness() {
        return roughness;
    }

    /**
     * Sets the roughness, from 0 (a mirror) to 1.
     *
     * @throws IllegalArgumentException unless it is from 0 to 1
     */
    public PbrMaterial setRoughness(double value) {
        roughness = inRange("roughness", value, 0, 1);
        return changed();
    }

    /** Returns how strongly the normal map tilts the surface. */
    public float normalScale() {
        return normalScale;
    }

    /**
     * Sets how strongly the normal map tilts the surface; 1 is as painted.
     *
     * @throws IllegalArgumentException if it is not finite
     */
    public PbrMaterial setNormalScale(double value) {
        normalScale = inRange("normal scale", value, -Float.MAX_VALUE, Float.MAX_VALUE);
        return changed();
    }

    /** Returns how much of the occlusion map applies, from 0 to 1. */
    public float occlusionStrength() {
        return occlusionStrength;
    }

    /**
     * Sets how much of the occlusion map applies, from 0 to 1.
     *
     * @throws IllegalArgumentException unless it is from 0 to 1
     */
    public PbrMaterial setOcclusionStrength(double value) {
        occlusionStrength = inRange("occlusion strength", value, 0, 1);
        return changed();
    }

    /** Returns what the base colour's alpha does. */
    public AlphaMode alphaMode() {
        return alphaMode;
    }

    /** Sets what the base colour's alpha does; nothing by default. */
    public PbrMaterial setAlphaMode(AlphaMode mode) {
        alphaMode = requireNonNull(mode);
        return changed();
    }

    /** Returns the alpha below which {@link AlphaMode#MASK} cuts a hole. */
    public float alphaCutoff() {
        return alphaCutoff;
    }

    /**
     * Sets the alpha below which {@link AlphaMode#MASK} cuts a hole; 0.5 by default.
     *
     * @throws IllegalArgumentException if it is out of range
     */
    public PbrMaterial setAlphaCutoff(double value) {
        alphaCutoff = inRange("alpha cutoff", value, 0, Float.MAX_VALUE);
        return changed();
    }

    /** Returns whether triangles show from behind too. */
    public boolean isDoubleSided() {
        return doubleSided;
    }

    /** Sets whether triangles show from behind too, as an open surface needs; off by default. */
    public PbrMaterial setDoubleSided(boolean value) {
        doubleSided = value;
        return changed();
    }

    /** Returns whether the base colour shows as it is. */
    public boolean isUnlit() {
        return unlit;
    }

    /** Sets whether the base colour shows as it is, with no light or tone mapping. */
    public PbrMaterial setUnlit(boolean value) {
        unlit = value;
        return changed();
    }

    /** Returns the width of lines in logical pixels. */
    public float lineWidth() {
        return lineWidth;
    }

    /**
     * Sets the width of lines, from 1 (the default) to 64 logical pixels. At 1 they are hairlines at any scale.
     *
     * @throws IllegalArgumentException if it is outside that range
     */
    public PbrMaterial setLineWidth(double pixels) {
        lineWidth = inRange("line width", pixels, 1, 64);
        return changed();
    }

    /** Returns the width of points in logical pixels. */
    public float pointSize() {
        return pointSize;
    }

    /**
     * Sets the width of points, from 1 to 64 logical pixels; 2 by default. From 4 on they are round.
     *
     * @throws IllegalArgumentException if it is outside that range
     */
    public PbrMaterial setPointSize(double pixels) {
        pointSize = inRange("point size", pixels, 1, 64);
        return changed();
    }

    /**
     * Colours each pixel by the geometry's {@link Geometry.Builder#values values}, in place of any base colour texture.
     * Values beyond the range get the colour of its nearer end. Setting the base colour texture takes the map away.
     * Where the two ends are equal, as constant data gives them, all is in the map's middle colour.
     *
     * @throws IllegalArgumentException unless the two values are finite
     */
    public PbrMaterial setColorMap(ColorMap map, double low, double high) {
        requireNonNull(map);
        if (!Double.isFinite(high - low)) {
            throw new IllegalArgumentException("The range of the colour map of '" + name + "' needs finite ends, not "
                    + low + " and " + high + ".");
        }
        return setTexture(Slot.BASE_COLOR, map.texture(low, high));
    }

    /** Returns what it has beyond metalness and roughness. */
    public MaterialLayers layers() {
        return layers;
    }

    /** Returns whether its layers, or a specular texture, make it differ from plain metal or plastic. */
    public boolean hasLayers() {
        return !layers.equals(MaterialLayers.NONE)
                || texture(Slot.SPECULAR) != null
                || texture(Slot.SPECULAR_COLOR) != null;
    }

    /** Sets what it has beyond metalness and roughness: glass, varnish or cloth. It has none at first. */
    public PbrMaterial setLayers(MaterialLayers value) {
        layers = requireNonNull(value);
        return changed();
    }

    /** Returns a texture, or {@code null} if the slot is empty. */
    public @Nullable MaterialTexture texture(Slot slot) {
        synchronized (textures) {
            return textures.get(requireNonNull(slot));
        }
    }

    /** Sets a texture, or takes it away with {@code null}. */
    public PbrMaterial setTexture(Slot slot, @Nullable MaterialTexture texture) {
        synchronized (textures) {
            textures.compute(slot, (key, old) -> texture);
        }
        return changed();
    }

    /** Sets whether a world is told of changes. It reads the values after it has asked to be, and so misses none. */
    void setShownIn(WeakReference<World> world, boolean shown) {
        synchronized (textures) {
            var next = new ArrayList<>(worlds);
            next.removeIf(other -> other.equals(world) || other.refersTo(null));
            if (shown) {
                next.add(world);
            }
            worlds = List.copyOf(next);
        }
    }

    private PbrMaterial changed() {
        List<WeakReference<World>> told = worlds;
        for (int i = 0; i < told.size(); i++) {
            World world = told.get(i).get();
            if (world != null) {
                world.lock.lock();
                try {
                    world.publisher().changed(this);
                } finally {
                    world.lock.unlock();
                }
            }
        }
        return this;
    }

    private float inRange(String what, double value, float min, float max) {
        if (!(value >= min && value <= max)) {
            throw new IllegalArgumentException("The " + what + " of material '" + name + "' must be from " + min
                    + " to " + max + ", not " + value + ".");
        }
        return (float) value;
    }
}
