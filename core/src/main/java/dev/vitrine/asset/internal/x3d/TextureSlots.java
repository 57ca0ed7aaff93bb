package dev.vitrine.asset.internal.x3d;

import dev.vitrine.asset.internal.PhongMaterial;
import dev.vitrine.asset.internal.x3d.geometry.GeometryNodes.Mapping;
import dev.vitrine.asset.internal.x3d.parse.X3dNode;
import dev.vitrine.asset.internal.x3d.parse.X3dWarnings;
import dev.vitrine.asset.internal.x3d.parse.X3dWarnings.Omission;
import dev.vitrine.scene.MaterialTexture;
import dev.vitrine.scene.PbrMaterial;
import dev.vitrine.scene.PbrMaterial.Slot;
import dev.vitrine.texture.Rgba;
import java.util.List;
import java.util.stream.Stream;
import org.joml.Matrix3x2f;
import org.jspecify.annotations.Nullable;

/** Puts the textures of an appearance into the slots of a material. */
final class TextureSlots {
    private static final List<String> MAPS =
            List.of("diffuseTexture", "baseTexture", "emissiveTexture", "metallicRoughnessTexture", "occlusionTexture");

    private final Textures textures;
    private final X3dWarnings warnings;

    TextureSlots(Textures textures, X3dWarnings warnings) {
        this.textures = textures;
        this.warnings = warnings;
    }

    static Mapping mapping(@Nullable X3dNode appearance) {
        List<X3dNode> sides = Stream.of("material", "backMaterial")
                .flatMap(field -> Stream.ofNullable(X3dNode.child(appearance, field)))
                .toList();
        if (sides.stream().anyMatch(material -> material.has("normalTexture"))) {
            return Mapping.TANGENTS;
        }
        return X3dNode.child(appearance, "texture") != null
                        || sides.stream().anyMatch(material -> MAPS.stream().anyMatch(material::has))
                ? Mapping.UVS
                : Mapping.NONE;
    }

    /** {@code source} is the material node that {@code material} was made of. */
    void fill(PbrMaterial material, @Nullable X3dNode source, X3dNode appearance) {
        boolean phong = source == null
                || source.type().equals("Material")
                || source.type().equals("TwoSidedMaterial");
        X3dNode own = X3dNode.child(
                source, material.isUnlit() ? "emissiveTexture" : phong ? "diffuseTexture" : "baseTexture");
        MaterialTexture base = textures.colors(own != null ? own : first(appearance.node("texture"), "texture"));
        if (base != null) {
            // Before X3D 4, only a grey picture is tinted. A grey tint is mostly the default, and would only darken.
            Rgba tint = material.baseColor();
            boolean tinted =
                    own != null || appearance.document().version().startsWith("X3D 4") || textures.isGrey(base);
            if (phong && (!tinted || PhongMaterial.isGrey(tint))) {
                material.setBaseColor(Rgba.WHITE.withAlpha(tint.alpha()));
            }
            material.setTexture(Slot.BASE_COLOR, base).setAlphaMode(textures.alphaMode(base));
        }
        if (source != null && !material.isUnlit()) {
            material.setTexture(Slot.EMISSIVE, textures.colors(source.node("emissiveTexture")))
                    .setTexture(Slot.METALLIC_ROUGHNESS, textures.numbers(source.node("metallicRoughnessTexture")))
                    .setTexture(Slot.NORMAL, textures.numbers(source.node("normalTexture")))
                    .setTexture(Slot.OCCLUSION, textures.numbers(source.node("occlusionTexture")))
                    .setNormalScale(source.number("normalScale", 1))
                    .setOcclusionStrength(source.fraction("occlusionStrength", 1));
            Stream.of("ambientTexture", "specularTexture", "shininessTexture")
                    .filter(field -> source.node(field) != null)
                    .forEach(field -> warnings.add(Omission.NOT_DRAWN, field));
            source.nodes("extensions").forEach(extension -> warnings.add(Omission.NOT_DRAWN, extension.type()));
        }
        X3dNode transform = first(appearance.node("textureTransform"), "textureTransform");
        Matrix3x2f matrix = transform != null && transform.type().equals("TextureTransform")
                ? Transforms.ofTexture(transform)
                : null;
        if (matrix != null && matrix.isFinite()) {
            for (Slot slot : Slot.values()) {
                MaterialTexture texture = material.texture(slot);
                material.setTexture(slot, texture == null ? null : texture.withTransform(matrix));
            }
        } else if (transform != null) {
            warnings.add(Omission.NOT_DRAWN, transform.type());
        }
    }

    /** Returns the first member of a MultiTexture or a MultiTextureTransform, and any other node as it is. */
    private @Nullable X3dNode first(@Nullable X3dNode node, String field) {
        if (node == null || !node.type().startsWith("Multi")) {
            return node;
        } else if (node.nodes(field).size() > 1) {
            warnings.add(Omission.APPROXIMATED, node.type() + " by its first layer");
        }
        return node.node(field);
    }
}
