package dev.vitrine.render.internal.store;

import dev.vitrine.draw.DrawNode;
import dev.vitrine.scene.MaterialLayers;
import dev.vitrine.scene.MaterialTexture;
import dev.vitrine.scene.PbrMaterial;
import dev.vitrine.scene.PbrMaterial.Slot;
import dev.vitrine.texture.Rgba;
import dev.vitrine.texture.Sampling;
import dev.vitrine.texture.TextureData;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import org.joml.Matrix3x2f;
import org.joml.Matrix3x2fc;
import org.jspecify.annotations.Nullable;

/** A material's layers as layers.glsl takes them. */
final class LayerBlock {
    static final int BYTES = 512;

    /** Textures beyond this many different ones are left out. */
    private static final int SAMPLERS = 6;

    private static final List<Slot> SLOTS = List.copyOf(EnumSet.range(Slot.SPECULAR, Slot.THICKNESS));

    record Sampler(TextureData data, Sampling sampling) {}

    /** Where a slot is read. */
    record Read(Slot slot, int sampler, int uvSet) {}

    /** All of the layers that changes a material's nodes. */
    record Look(
            boolean any,
            boolean clearcoat,
            boolean sheen,
            boolean transmission,
            boolean volume,
            List<Sampler> samplers,
            List<Read> reads) {
        static final Look NONE = new Look(false, false, false, false, false, List.of(), List.of());

        void describe(DrawNode node, VertexForm form, TextureStore textures) {
            node.constant("HAS_CLEARCOAT", clearcoat)
                    .constant("HAS_SHEEN", sheen)
                    .constant("HAS_TRANSMISSION", transmission)
                    .constant("HAS_VOLUME", volume);
            for (int i = 0; i < SAMPLERS; i++) {
                if (i < samplers.size()) {
                    node.bind(
                            "layerMap" + i,
                            textures.image(samplers.get(i).data()),
                            samplers.get(i).sampling());
                } else {
                    node.bind("layerMap" + i, StoredMaterial.NO_TEXTURE);
                }
            }
            for (Read read : form.uv0() || form.uv1() ? reads : List.<Read>of()) {
                node.constant(read.slot().name() + "_MAP", read.sampler() * 2 + form.nearestUvSet(read.uvSet()));
            }
        }
    }

    private LayerBlock() {}

    /** Writes the block, and returns the rest. */
    static Look put(PbrMaterial material, FloatBuffer block) {
        MaterialLayers layers = material.layers();
        MaterialLayers.Clearcoat coat = layers.clearcoat();
        MaterialLayers.Volume volume = layers.volume();
        Rgba sheen = layers.sheen().color();
        put(layers.specular().color(), layers.specular().strength(), block);
        put(sheen, layers.sheen().roughness(), block);
        block.put((float) coat.strength())
                .put((float) coat.roughness())
                .put((float) coat.normalScale())
                .put(layers.ior());
        for (float left : new float[] {
            volume.color().red(), volume.color().green(), volume.color().blue()
        }) {
            block.put((float)
                    Math.min(Float.MAX_VALUE, -Math.log(Math.max(1e-6, Math.min(1, left))) / volume.distance()));
        }
        block.put(layers.transmission()).put((float) volume.thickness()).put(new float[3]);
        List<Sampler> samplers = new ArrayList<>();
        List<Read> reads = new ArrayList<>();
        for (Slot slot : SLOTS) {
            MaterialTexture texture = material.texture(slot);
            putTransform(texture, block);
            if (texture != null) {
                var sampler = new Sampler(texture.data(), texture.sampling());
                if (!samplers.contains(sampler) && samplers.size() < SAMPLERS) {
                    samplers.add(sampler);
                }
                if (samplers.contains(sampler)) {
                    reads.add(new Read(slot, samplers.indexOf(sampler), texture.uvSet()));
                }
            }
        }
        boolean transmits = layers.transmission() > 0 && !material.isUnlit();
        return !material.hasLayers()
                ? Look.NONE
                : new Look(
                        true,
                        coat.strength() > 0,
                        sheen.red() + sheen.green() + sheen.blue() > 0,
                        transmits,
                        transmits && volume.thickness() > 0,
                        samplers,
                        reads);
    }

    private static void put(Rgba color, double fourth, FloatBuffer block) {
        block.put(color.red()).put(color.green()).put(color.blue()).put((float) fourth);
    }

    /** Writes the two rows of a texture's UV transform. */
    static void putTransform(@Nullable MaterialTexture texture, FloatBuffer block) {
        Matrix3x2fc uv = texture == null ? new Matrix3x2f() : texture.transform();
        block.put(uv.m00())
                .put(uv.m10())
                .put(uv.m20())
                .put(0)
                .put(uv.m01())
                .put(uv.m11())
                .put(uv.m21())
                .put(0);
    }
}
