package dev.vitrine.render.internal.store;

import dev.vitrine.draw.DrawNode;
import dev.vitrine.gpu.GpuBuffer;
import dev.vitrine.gpu.GpuImage;
import dev.vitrine.scene.MaterialTexture;
import dev.vitrine.scene.PbrMaterial;
import dev.vitrine.scene.PbrMaterial.AlphaMode;
import dev.vitrine.texture.Rgba;
import dev.vitrine.texture.Sampling;
import dev.vitrine.texture.TextureData;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A material as material.glsl takes it: a block of numbers, textures, and the constants that compile out the rest. */
public final class StoredMaterial {
    private static final int BASE_BYTES = 256;

    static final int BYTES = BASE_BYTES + LayerBlock.BYTES;

    private static final List<Channel> CHANNELS = List.of(
            new Channel(PbrMaterial.Slot.BASE_COLOR, "baseColorMap"),
            new Channel(PbrMaterial.Slot.METALLIC_ROUGHNESS, "metallicRoughnessMap"),
            new Channel(PbrMaterial.Slot.NORMAL, "normalMap"),
            new Channel(PbrMaterial.Slot.OCCLUSION, "occlusionMap"),
            new Channel(PbrMaterial.Slot.EMISSIVE, "emissiveMap"));

    /** Bound where there is no texture, as a sampler that is compiled out must be bound all the same. */
    static final GpuImage NO_TEXTURE = GpuImage.of("no texture", TextureData.ofArgb(1, 1, new int[] {-1}));

    final int slot;
    int users;
    private final PbrMaterial source;
    private final GpuBuffer page;
    private final int offset;
    private final TextureStore textures;
    private Look look = new Look(AlphaMode.OPAQUE, false, false, 0, List.of(), LayerBlock.Look.NONE);
    private int revision;
    private boolean arrived;
    private boolean appearance;

    private record Channel(PbrMaterial.Slot slot, String sampler) {}

    private record Picture(Channel channel, TextureData data, Sampling sampling, int uvSet) {}

    /** All that changes a material's nodes, not only its numbers. */
    private record Look(
            AlphaMode alphaMode,
            boolean doubleSided,
            boolean unlit,
            float opacity,
            List<Picture> pictures,
            LayerBlock.Look layers) {
        Stream<TextureData> textures() {
            return Stream.concat(
                    pictures.stream().map(Picture::data),
                    layers.samplers().stream().map(LayerBlock.Sampler::data));
        }
    }

    StoredMaterial(PbrMaterial source, int slot, GpuBuffer page, int offset, TextureStore textures) {
        this.source = source;
        this.slot = slot;
        this.page = page;
        this.offset = offset;
        this.textures = textures;
    }

    /** Takes published values, and returns whether the material's nodes have to change. */
    boolean set(PbrMaterial values) {
        FloatBuffer block = FloatBuffer.allocate(BYTES / Float.BYTES);
        Rgba base = values.baseColor();
        Rgba glow = values.emissive();
        block.put(base.red()).put(base.green()).put(base.blue()).put(base.alpha());
        block.put(glow.red()).put(glow.green()).put(glow.blue()).put(values.alphaCutoff());
        block.put(values.metallic())
                .put(values.roughness())
                .put(values.normalScale())
                .put(values.occlusionStrength());
        List<Picture> pictures = new ArrayList<>();
        for (Channel channel : CHANNELS) {
            MaterialTexture texture = values.texture(channel.slot());
            LayerBlock.putTransform(texture, block);
            if (texture != null) {
                pictures.add(new Picture(channel, texture.data(), texture.sampling(), texture.uvSet()));
            }
        }
        block.put(values.lineWidth()).put(values.pointSize());
        LayerBlock.Look layers = LayerBlock.put(values, block.position(BASE_BYTES / Float.BYTES));
        page.write(offset, block.array());
        float opacity = values.alphaMode() == AlphaMode.BLEND ? base.alpha() : 1;
        return adopt(new Look(values.alphaMode(), values.isDoubleSided(), values.isUnlit(), opacity, pictures, layers));
    }

    private boolean adopt(Look next) {
        if (next.equals(look)) {
            return false;
        }
        next.textures().forEach(data -> textures.acquire(data, source.name()));
        releaseTextures();
        look = next;
        revision++;
        return true;
    }

    /** Lets it be drawn, which is when its textures go to the device. */
    void arrive(UploadBudget budget) {
        look.textures().forEach(data -> budget.spend(textures.arrive(data)));
        arrived = true;
    }

    /** Notes that an object shows it with an appearance, and returns whether its nodes have to change. */
    public boolean noteAppearance() {
        if (appearance) {
            return false;
        }
        appearance = true;
        revision++;
        return true;
    }

    /** Returns whether any object has ever shown it with an appearance, so that its shaders must read them. */
    public boolean hasAppearance() {
        return appearance;
    }

    public boolean hasArrived() {
        return arrived;
    }

    void releaseTextures() {
        look.textures().forEach(textures::release);
    }

    /** Binds it on a node that draws vertices of this form. */
    public void describe(DrawNode node, VertexForm form) {
        int alphaMode =
                switch (look.alphaMode()) {
                    case OPAQUE -> 0;
                    case MASK -> 1;
                    case BLEND -> 2;
                };
        node.bind("Material", page.range(offset, BASE_BYTES))
                .constant("ALPHA_MODE", alphaMode)
                .constant("IS_UNLIT", look.unlit());
        CHANNELS.forEach(channel -> node.bind(channel.sampler(), NO_TEXTURE));
        node.bind("MaterialLayers", page.range(offset + BASE_BYTES, LayerBlock.BYTES));
        look.layers().describe(node, form, textures);
        for (Picture picture : look.pictures()) {
            if (form.uv0() || form.uv1()) {
                node.bind(picture.channel().sampler(), textures.image(picture.data()), picture.sampling())
                        .constant(picture.channel().slot().name() + "_UV", form.nearestUvSet(picture.uvSet()));
            }
        }
    }

    /** Returns the user's material, as a key: its values may be newer than the frame's. */
    public PbrMaterial source() {
        return source;
    }

    /** Returns a number that changes when its nodes have to. */
    public int revision() {
        return revision;
    }

    public boolean isSolid() {
        return look.alphaMode() == AlphaMode.OPAQUE;
    }

    public boolean isBlended() {
        return look.alphaMode() == AlphaMode.BLEND;
    }

    /** Returns whether any pixel of it can be this opaque. */
    public boolean reaches(double opacity) {
        return look.opacity() >= opacity;
    }

    public boolean isTransmissive() {
        return look.layers().transmission();
    }

    public boolean isDoubleSided() {
        return look.doubleSided();
    }

    /** Returns its place in the order of drawing: what discards pixels comes after what hides them early. */
    public int rank() {
        return look.alphaMode() == AlphaMode.OPAQUE ? 0 : 1;
    }
}
