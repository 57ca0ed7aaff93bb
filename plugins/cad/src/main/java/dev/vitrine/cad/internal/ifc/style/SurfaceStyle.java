package dev.vitrine.cad.internal.ifc.style;

import dev.vitrine.cad.internal.ifc.schema.ProductClass;
import dev.vitrine.scene.PbrMaterial;
import dev.vitrine.texture.Rgba;
import java.util.Map;

/**
 * How a surface looks. Equal ones become one material.
 *
 * @param name the material's
 * @param color with the opacity as its alpha
 * @param roughness from 0 to 1
 * @param isMetal whether it reflects as a metal does
 * @param isFaceColor whether it is one of the colours that a face set gives its faces one by one
 */
public record SurfaceStyle(String name, Rgba color, double roughness, boolean isMetal, boolean isFaceColor) {
    /** The name of a style to which the file gives none. */
    public static final String UNNAMED = "Unnamed";

    static final double MATTE = 0.8;
    static final double GLOSSY = 0.15;

    private static final SurfaceStyle PLAIN = usual("Default", 0xffbdbdbd);
    private static final SurfaceStyle VOLUME = usual("Space", 0x4d6fa8dc);
    private static final SurfaceStyle VOID = usual("Opening", 0x4de08a4c);
    private static final Map<String, SurfaceStyle> BY_CLASS = byClass();

    private static SurfaceStyle usual(String name, int argb) {
        return new SurfaceStyle(name, Rgba.ofArgb(argb), MATTE, false, false);
    }

    private static Map<String, SurfaceStyle> byClass() {
        SurfaceStyle frame = usual("Structure", 0xffa3a9b0);
        return Map.of(
                "IfcWall",
                usual("Wall", 0xffe0ddd5),
                "IfcSlab",
                usual("Slab", 0xffadadaa),
                "IfcRoof",
                usual("Roof", 0xffa5695a),
                "IfcDoor",
                usual("Door", 0xffa98762),
                "IfcWindow",
                new SurfaceStyle("Window", Rgba.ofArgb(0x80a8c8dc), GLOSSY, false, false),
                "IfcSite",
                usual("Site", 0xffa4b388),
                "IfcVirtualElement",
                VOLUME,
                "IfcBeam",
                frame,
                "IfcColumn",
                frame,
                "IfcMember",
                frame);
    }

    /** Returns the style of a product for which the file has none. */
    public static SurfaceStyle usualFor(ProductClass productClass) {
        return switch (productClass.role()) {
            case SPACE -> VOLUME;
            case VOID -> VOID;
            default ->
                BY_CLASS.getOrDefault(
                        productClass.name().replace("StandardCase", "").replace("ElementedCase", ""), PLAIN);
        };
    }

    /** Returns the style of the room that an element needs around it. */
    public static SurfaceStyle clearance() {
        return VOLUME;
    }

    /** Returns the style of a face with a colour of its own. */
    public static SurfaceStyle faceColor(double red, double green, double blue, double opacity) {
        return new SurfaceStyle("Face colours", srgb(red, green, blue, opacity), MATTE, false, true);
    }

    static Rgba srgb(double red, double green, double blue, double alpha) {
        return Rgba.srgb(fraction(red), fraction(green), fraction(blue), fraction(alpha));
    }

    static double fraction(double value) {
        return Math.max(0, Math.min(1, value));
    }

    /** Makes a material. It is double-sided, as exporters write open shells and wind faces either way. */
    public PbrMaterial toMaterial() {
        return new PbrMaterial(name)
                .setBaseColor(color)
                .setRoughness(roughness)
                .setMetallic(isMetal ? 1 : 0)
                .setDoubleSided(true)
                .setAlphaMode(color.alpha() < 1 ? PbrMaterial.AlphaMode.BLEND : PbrMaterial.AlphaMode.OPAQUE);
    }
}
