package dev.vitrine.asset.internal.gltf;

import dev.vitrine.asset.internal.MeshData;
import dev.vitrine.scene.MaterialLayers;
import dev.vitrine.scene.PbrMaterial.Slot;
import dev.vitrine.texture.Rgba;
import java.util.stream.Stream;

/** Reads the extensions of a material that make its layers. */
final class GltfLayers {
    private GltfLayers() {}

    static MaterialLayers of(Json material) {
        Json specular = part(material, "specular");
        Json coat = part(material, "clearcoat");
        Json sheen = part(material, "sheen");
        Json volume = part(material, "volume");
        double ior = part(material, "ior").get("ior").number(1.5);
        double distance = volume.get("attenuationDistance").number(0);
        return MaterialLayers.NONE
                .withIor(ior == 0 ? 0 : Math.max(1, Math.min(ior, 1e6)))
                .withSpecular(new MaterialLayers.Specular(
                        unit(specular, "specularFactor", 1), color(specular.get("specularColorFactor"), 1)))
                .withClearcoat(new MaterialLayers.Clearcoat(
                        unit(coat, "clearcoatFactor", 0),
                        unit(coat, "clearcoatRoughnessFactor", 0),
                        coat.get("clearcoatNormalTexture").get("scale").number(1)))
                .withSheen(new MaterialLayers.Sheen(
                        color(sheen.get("sheenColorFactor"), 0), unit(sheen, "sheenRoughnessFactor", 0)))
                .withTransmission(unit(part(material, "transmission"), "transmissionFactor", 0))
                .withVolume(new MaterialLayers.Volume(
                        Math.max(0, volume.get("thicknessFactor").number(0)),
                        color(volume.get("attenuationColor"), 1),
                        distance >= Float.MIN_NORMAL ? distance : Double.POSITIVE_INFINITY));
    }

    /** Returns the references from {@link Slot#SPECULAR} on, in that order. */
    static Stream<Json> textureReferences(Json material) {
        return Stream.of(
                part(material, "specular").get("specularTexture"),
                part(material, "pbrSpecularGlossiness")
                        .get("specularGlossinessTexture")
                        .or(part(material, "specular").get("specularColorTexture")),
                part(material, "clearcoat").get("clearcoatTexture"),
                part(material, "clearcoat").get("clearcoatRoughnessTexture"),
                part(material, "clearcoat").get("clearcoatNormalTexture"),
                part(material, "sheen").get("sheenColorTexture"),
                part(material, "sheen").get("sheenRoughnessTexture"),
                part(material, "transmission").get("transmissionTexture"),
                part(material, "volume").get("thicknessTexture"));
    }

    private static Json part(Json material, String name) {
        return material.extension("KHR_materials_" + name);
    }

    private static double unit(Json part, String name, double fallback) {
        return MeshData.saturate(part.get(name).number(fallback));
    }

    private static Rgba color(Json factor, double fallback) {
        double[] rgb = factor.numbers(fallback, fallback, fallback);
        return Rgba.linear(Math.max(0, rgb[0]), Math.max(0, rgb[1]), Math.max(0, rgb[2]));
    }
}
