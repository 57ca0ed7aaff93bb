package dev.vitrine.asset.internal.x3d;

import dev.vitrine.asset.internal.MeshData;
import dev.vitrine.asset.internal.PhongMaterial;
import dev.vitrine.asset.internal.x3d.geometry.ShapeMesh;
import dev.vitrine.asset.internal.x3d.parse.X3dNode;
import dev.vitrine.asset.internal.x3d.parse.X3dWarnings;
import dev.vitrine.asset.internal.x3d.parse.X3dWarnings.Omission;
import dev.vitrine.scene.Geometry.Primitive;
import dev.vitrine.scene.MaterialTexture;
import dev.vitrine.scene.PbrMaterial;
import dev.vitrine.scene.PbrMaterial.AlphaMode;
import dev.vitrine.scene.PbrMaterial.Slot;
import dev.vitrine.texture.Rgba;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes metallic-roughness materials that look like the appearances of a file. Equal ones are one. */
final class Materials {
    private static final double MAX_SHININESS = 128;

    private static final Set<String> TYPES =
            Set.of("Material", "TwoSidedMaterial", "PhysicalMaterial", "UnlitMaterial");

    /** The faces that a material shows on. */
    enum Side {
        FRONT,
        BACK,
        BOTH
    }

    private record Use(@Nullable X3dNode appearance, boolean lit, boolean colored, boolean translucent, Side side) {}

    private final TextureSlots slots;
    private final X3dWarnings warnings;
    private final Map<Use, PbrMaterial> made = new HashMap<>();
    private final Map<List<Object>, PbrMaterial> byContent = new HashMap<>();

    Materials(Textures textures, X3dWarnings warnings) {
        slots = new TextureSlots(textures, warnings);
        this.warnings = warnings;
    }

    static boolean hasOwnBack(@Nullable X3dNode appearance) {
        X3dNode material = X3dNode.child(appearance, "material");
        return X3dNode.child(appearance, "backMaterial") != null
                || (material != null && material.flag("separateBackColor", false));
    }

    PbrMaterial of(@Nullable X3dNode appearance, ShapeMesh mesh, Side side) {
        boolean lit = mesh.geometry().primitive() == Primitive.TRIANGLES;
        var use = new Use(
                appearance, lit, mesh.geometry().colors().hasRemaining(), mesh.translucent(), lit ? side : Side.BOTH);
        return made.computeIfAbsent(use, unused -> {
            PbrMaterial material = make(use);
            return byContent.computeIfAbsent(content(material), same -> material);
        });
    }

    private static List<Object> content(PbrMaterial material) {
        var content = new ArrayList<Object>(List.of(
                material.name(),
                material.baseColor(),
                material.emissive(),
                material.metallic(),
                material.roughness(),
                material.normalScale(),
                material.occlusionStrength(),
                material.alphaMode(),
                material.alphaCutoff(),
                material.isDoubleSided(),
                material.isUnlit(),
                material.lineWidth(),
                material.pointSize()));
        for (Slot slot : Slot.values()) {
            MaterialTexture texture = material.texture(slot);
            if (texture != null) {
                content.addAll(List.of(slot, texture.data(), texture.sampling(), texture.transform()));
            }
        }
        return content;
    }

    private PbrMaterial make(Use use) {
        X3dNode appearance = use.appearance;
        X3dNode back = use.side == Side.BACK ? X3dNode.child(appearance, "backMaterial") : null;
        X3dNode source = back != null ? back : X3dNode.child(appearance, "material");
        if (source != null && !TYPES.contains(source.type())) {
            warnings.add(Omission.NOT_DRAWN, source.type());
            source = null;
        }
        PbrMaterial material;
        if (source == null || appearance == null) {
            // The standard has it white and unlit, which would hide its shape.
            material = MeshData.plainMaterial(use.colored);
        } else {
            material = new PbrMaterial(source.name().isEmpty() ? appearance.name() : source.name());
            setValues(material, source, use);
        }
        if (appearance != null) {
            if (use.lit) {
                slots.fill(material, source, appearance);
            }
            setStyle(material, appearance);
        }
        setAlphaMode(material, use);
        return material.setDoubleSided(use.side == Side.BOTH).setUnlit(material.isUnlit() || !use.lit);
    }

    private static void setValues(PbrMaterial material, X3dNode source, Use use) {
        boolean back = use.side == Side.BACK && source.flag("separateBackColor", false);
        Rgba emissive = srgb(source, back ? "backEmissiveColor" : "emissiveColor", 0);
        Rgba color;
        if (source.type().equals("UnlitMaterial")) {
            color = srgb(source, "emissiveColor", 1);
            emissive = Rgba.BLACK;
            material.setUnlit(true);
        } else if (source.type().equals("PhysicalMaterial")) {
            color = linear(source, "baseColor", 1);
            emissive = linear(source, "emissiveColor", 0);
            material.setMetallic(source.fraction("metallic", 1)).setRoughness(source.fraction("roughness", 1));
        } else {
            color = srgb(source, back ? "backDiffuseColor" : "diffuseColor", 0.8);
            material.setRoughness(PhongMaterial.roughness(
                    source.fraction(back ? "backShininess" : "shininess", 0.2) * MAX_SHININESS,
                    srgb(source, back ? "backSpecularColor" : "specularColor", 0),
                    1));
        }
        if (!use.lit) {
            // Lines and points have the emissive colour, but some exporters give them only a diffuse one.
            color = emissive.equals(Rgba.BLACK) ? color : emissive;
            emissive = Rgba.BLACK;
        }
        double opacity = use.translucent ? 1 : 1 - source.fraction(back ? "backTransparency" : "transparency", 0);
        material.setBaseColor((use.colored ? Rgba.WHITE : color).withAlpha(opacity))
                .setEmissive(emissive);
    }

    private void setStyle(PbrMaterial material, X3dNode appearance) {
        X3dNode lines = appearance.node("lineProperties");
        if (lines != null && lines.flag("applied", true)) {
            material.setLineWidth(pixels(lines.number("linewidthScaleFactor", 0)));
            if (lines.integer("linetype", 1) != 1) {
                warnings.add(Omission.APPROXIMATED, "dashed LineProperties as solid lines");
            }
        }
        X3dNode points = appearance.node("pointProperties");
        if (points != null) {
            material.setPointSize(pixels(points.number("pointSizeScaleFactor", 1)));
        }
        Stream.of("shaders", "fillProperties", "children")
                .flatMap(field -> appearance.nodes(field).stream())
                .forEach(node -> warnings.add(Omission.NOT_DRAWN, node.type()));
        if (!appearance.type().equals("Appearance")) {
            warnings.add(Omission.NOT_DRAWN, appearance.type());
        }
    }

    private static void setAlphaMode(PbrMaterial material, Use use) {
        if (use.translucent || material.baseColor().alpha() < 1) {
            material.setAlphaMode(AlphaMode.BLEND);
        }
        X3dNode appearance = use.appearance;
        if (appearance == null) {
            return;
        }
        switch (appearance.string("alphaMode").strip()) {
            case "OPAQUE" -> material.setAlphaMode(AlphaMode.OPAQUE);
            case "BLEND" -> material.setAlphaMode(AlphaMode.BLEND);
            case "MASK" ->
                material.setAlphaMode(AlphaMode.MASK).setAlphaCutoff(appearance.fraction("alphaCutoff", 0.5));
            default -> {}
        }
    }

    private static double pixels(double size) {
        return Math.max(1, Math.min(64, size));
    }

    private static Rgba linear(X3dNode node, String field, double grey) {
        double[] rgb = node.tuple(field, grey, grey, grey);
        return Rgba.linear(MeshData.saturate(rgb[0]), MeshData.saturate(rgb[1]), MeshData.saturate(rgb[2]));
    }

    private static Rgba srgb(X3dNode node, String field, double grey) {
        Rgba stated = linear(node, field, grey);
        return Rgba.srgb(stated.red(), stated.green(), stated.blue(), 1);
    }
}
