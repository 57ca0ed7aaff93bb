package dev.vitrine.asset.internal.worker;

import dev.vitrine.scene.MaterialLayers;
import dev.vitrine.scene.MaterialTexture;
import dev.vitrine.scene.PbrMaterial;
import dev.vitrine.scene.SceneLight;
import dev.vitrine.texture.BlockCompression;
import dev.vitrine.texture.Rgba;
import dev.vitrine.texture.Sampling;
import dev.vitrine.texture.TexelFormat;
import dev.vitrine.texture.TextureData;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.util.List;
import org.joml.Matrix3x2f;

/** Sends the materials and lights of one model over a wire, or receives them. */
final class MaterialCodec {
    private final Wire wire;
    private final ObjectTable<TextureData> pictures;

    MaterialCodec(Wire wire) {
        this.wire = wire;
        pictures = new ObjectTable<>(wire);
    }

    void putMaterial(PbrMaterial material) throws IOException {
        wire.putString(material.name());
        putColor(material.baseColor());
        putColor(material.emissive());
        wire.putDoubles(
                material.metallic(),
                material.roughness(),
                material.normalScale(),
                material.occlusionStrength(),
                material.alphaCutoff(),
                material.lineWidth(),
                material.pointSize());
        wire.putEnums(material.alphaMode());
        wire.putFlag(material.isDoubleSided());
        wire.putFlag(material.isUnlit());
        putLayers(material.layers());
        for (PbrMaterial.Slot slot : PbrMaterial.Slot.values()) {
            MaterialTexture texture = material.texture(slot);
            pictures.put(texture == null ? null : texture.data(), this::putPicture);
            if (texture != null) {
                Sampling sampling = texture.sampling();
                wire.putEnums(
                        sampling.magnify(), sampling.minify(), sampling.mips(), sampling.wrapU(), sampling.wrapV());
                wire.putInt(texture.uvSet());
                wire.putFloats(FloatBuffer.wrap(texture.transform().get(new float[6])));
            }
        }
    }

    PbrMaterial getMaterial() throws IOException {
        var material = new PbrMaterial(wire.getString())
                .setBaseColor(getColor())
                .setEmissive(getColor())
                .setMetallic(wire.getDouble())
                .setRoughness(wire.getDouble())
                .setNormalScale(wire.getDouble())
                .setOcclusionStrength(wire.getDouble())
                .setAlphaCutoff(wire.getDouble())
                .setLineWidth(wire.getDouble())
                .setPointSize(wire.getDouble())
                .setAlphaMode(wire.getEnum(PbrMaterial.AlphaMode.values()))
                .setDoubleSided(wire.getFlag())
                .setUnlit(wire.getFlag())
                .setLayers(getLayers());
        for (PbrMaterial.Slot slot : PbrMaterial.Slot.values()) {
            TextureData picture = pictures.get(this::getPicture);
            if (picture != null) {
                var sampling = new Sampling(
                        wire.getEnum(Sampling.Filter.values()),
                        wire.getEnum(Sampling.Filter.values()),
                        wire.getEnum(Sampling.Mips.values()),
                        wire.getEnum(Sampling.Wrap.values()),
                        wire.getEnum(Sampling.Wrap.values()));
                material.setTexture(
                        slot,
                        MaterialTexture.of(picture)
                                .withSampling(sampling)
                                .withUvSet(wire.getInt())
                                .withTransform(new Matrix3x2f().set(wire.getFloats())));
            }
        }
        return material;
    }

    private void putLayers(MaterialLayers layers) throws IOException {
        MaterialLayers.Clearcoat coat = layers.clearcoat();
        wire.putDoubles(layers.ior(), layers.transmission(), coat.strength(), coat.roughness(), coat.normalScale());
        wire.putDoubles(layers.specular().strength());
        putColor(layers.specular().color());
        putColor(layers.sheen().color());
        wire.putDoubles(layers.sheen().roughness(), layers.volume().thickness());
        putColor(layers.volume().color());
        wire.putDoubles(layers.volume().distance());
    }

    private MaterialLayers getLayers() throws IOException {
        return MaterialLayers.NONE
                .withIor(wire.getDouble())
                .withTransmission(wire.getDouble())
                .withClearcoat(new MaterialLayers.Clearcoat(wire.getDouble(), wire.getDouble(), wire.getDouble()))
                .withSpecular(new MaterialLayers.Specular(wire.getDouble(), getColor()))
                .withSheen(new MaterialLayers.Sheen(getColor(), wire.getDouble()))
                .withVolume(new MaterialLayers.Volume(wire.getDouble(), getColor(), wire.getDouble()));
    }

    void putLight(SceneLight light) throws IOException {
        putColor(light.color());
        wire.putDoubles(light.intensity(), light.innerAngle(), light.outerAngle());
        wire.putEnums(light.kind());
        wire.putDoubles(light.range());
    }

    SceneLight getLight() throws IOException {
        Rgba color = getColor();
        double intensity = wire.getDouble();
        double inner = wire.getDouble();
        double outer = wire.getDouble();
        SceneLight light =
                switch (wire.getEnum(SceneLight.Kind.values())) {
                    case DIRECTIONAL -> SceneLight.directional(color, intensity);
                    case POINT -> SceneLight.point(color, intensity);
                    case SPOT -> SceneLight.spot(color, intensity, inner, outer);
                };
        return light.withRange(wire.getDouble());
    }

    private void putPicture(TextureData picture) throws IOException {
        wire.putEnums(picture.format());
        wire.putInt(picture.width());
        wire.putInt(picture.height());
        wire.putList(picture.blocks(), wire::putBytes);
        BlockCompression compression = picture.compression();
        if (compression == null) {
            wire.putBytes(picture.pixels());
        } else {
            wire.putEnums(compression);
        }
    }

    private TextureData getPicture() throws IOException {
        TexelFormat format = wire.getEnum(TexelFormat.values());
        int width = wire.getInt();
        int height = wire.getInt();
        List<ByteBuffer> levels = wire.getList(() -> ByteBuffer.wrap(wire.getBytes()));
        if (levels.isEmpty()) {
            return TextureData.of(format, width, height, ByteBuffer.wrap(wire.getBytes()));
        }
        TextureData picture = TextureData.ofBlocks(wire.getEnum(BlockCompression.values()), width, height, levels);
        return format == TexelFormat.RGBA8 ? picture.asLinear() : picture;
    }

    private void putColor(Rgba color) throws IOException {
        wire.putDoubles(color.red(), color.green(), color.blue(), color.alpha());
    }

    private Rgba getColor() throws IOException {
        return Rgba.linear(wire.getDouble(), wire.getDouble(), wire.getDouble()).withAlpha(wire.getDouble());
    }
}
