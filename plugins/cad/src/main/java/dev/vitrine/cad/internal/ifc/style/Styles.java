package dev.vitrine.cad.internal.ifc.style;

import dev.vitrine.cad.internal.ifc.schema.Links;
import dev.vitrine.cad.internal.ifc.schema.MaterialUse;
import dev.vitrine.cad.internal.ifc.schema.ProductClass;
import dev.vitrine.cad.internal.ifc.schema.Relations;
import dev.vitrine.cad.internal.part21.Entity;
import dev.vitrine.cad.internal.part21.EntityCache;
import dev.vitrine.cad.internal.part21.Failures;
import dev.vitrine.cad.internal.part21.Parameters;
import dev.vitrine.cad.internal.part21.Part21File;
import dev.vitrine.cad.internal.part21.ValueKind;
import dev.vitrine.cad.internal.solid.SolidMesh;
import dev.vitrine.texture.Rgba;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;

/** Finds the styles of items and of materials, and numbers them so that triangles can carry them. Any thread may call. */
public final class Styles {
    /** The tag of what has no style. */
    public static final int NONE = SolidMesh.NO_STYLE;

    /** A style or a map of colours that is damaged. */
    public static final Failures.Kind UNREADABLE =
            new Failures.Kind("style cannot be read and is left out", "styles cannot be read and are left out");

    private static final Failures.Kind TEXTURED =
            new Failures.Kind("style has a texture, which is not drawn", "styles have textures, which are not drawn");

    private final Failures failures;
    private final Relations relations;
    private final Links styledItems;
    private final Links materialRepresentations;
    private final EntityCache<Integer> styles = new EntityCache<>();
    private final EntityCache<Integer> materials = new EntityCache<>();
    private final Map<SurfaceStyle, Integer> tags = new ConcurrentHashMap<>();
    private final Map<Integer, SurfaceStyle> byTag = new ConcurrentHashMap<>();
    private final AtomicInteger nextTag = new AtomicInteger();

    /** Indexes the styles of a file. */
    public Styles(Part21File file, Relations relations, Failures failures) {
        this.failures = failures;
        this.relations = relations;
        styledItems = new Links(file.ofType("IFCSTYLEDITEM", "IFCANNOTATIONSURFACEOCCURRENCE"), 0, 1, failures);
        materialRepresentations = new Links(file.ofType("IFCMATERIALDEFINITIONREPRESENTATION"), 3, 2, failures);
    }

    /** Returns a style's tag. */
    public int tag(SurfaceStyle style) {
        return tags.computeIfAbsent(style, unused -> {
            int tag = nextTag.getAndIncrement();
            byTag.put(tag, style);
            return tag;
        });
    }

    /** Returns the style with a tag other than {@link #NONE}. */
    public SurfaceStyle get(int tag) {
        return Objects.requireNonNull(byTag.get(tag));
    }

    /** Returns the tag of an item's or a face's own style. */
    public int ofItem(Entity item) {
        return firstOf(styledItems.all(item));
    }

    /** Returns the tag for those of a product's items that have no style: its material's, or else its class's. */
    public int ofProduct(Entity product) {
        Entity material = relations.materialOf(product);
        Integer tag = material == null
                ? null
                : failures.attempt(UNREADABLE, material, () -> materials.get(material, this::readMaterial));
        return tag == null || tag == NONE ? tag(SurfaceStyle.usualFor(ProductClass.of(product))) : tag;
    }

    /** Of several materials the first with a style is taken, which of layers is the outermost. */
    private int readMaterial(Entity definition) {
        for (MaterialUse use : MaterialUse.of(definition)) {
            int tag = firstOf(materialRepresentations.all(use.material()));
            if (tag != NONE) {
                return tag;
            }
        }
        return NONE;
    }

    private int firstOf(List<Entity> candidates) {
        for (Entity style : candidates) {
            Integer tag = failures.attempt(UNREADABLE, style, () -> styles.get(style, this::readStyle));
            if (tag != null && tag != NONE) {
                return tag;
            }
        }
        return NONE;
    }

    private int readStyle(Entity style) {
        return switch (style.type()) {
            case "IFCSTYLEDREPRESENTATION" -> firstOf(style.refs(3));
            case "IFCSTYLEDITEM" -> firstOf(style.refs(1));
            // Among its styles may stand the word NULL.
            case "IFCPRESENTATIONSTYLEASSIGNMENT" -> {
                Parameters list = style.list(0);
                yield firstOf(IntStream.range(0, list.size())
                        .filter(list::isRef)
                        .mapToObj(list::ref)
                        .toList());
            }
            case "IFCSURFACESTYLE" -> readSurfaceStyle(style);
            default -> NONE;
        };
    }

    private int readSurfaceStyle(Entity style) {
        int tag = NONE;
        for (Entity element : style.refs(2)) {
            if (element.is("IFCSURFACESTYLEWITHTEXTURES")) {
                failures.add(TEXTURED, style, "");
            } else if (element.is("IFCSURFACESTYLERENDERING")
                    || (element.is("IFCSURFACESTYLESHADING") && tag == NONE)) {
                tag = tag(shading(style.text(0).isEmpty() ? SurfaceStyle.UNNAMED : style.text(0), element));
            }
        }
        return tag;
    }

    private static SurfaceStyle shading(String name, Entity shading) {
        Entity rgb = shading.ref(0);
        double opacity = 1 - shading.number(1, 0);
        Rgba color = SurfaceStyle.srgb(rgb.number(1), rgb.number(2), rgb.number(3), opacity);
        // Only the physical method defines what its factors mean; exporters fill in those of the others at will.
        if (shading.enumeration(8).equals("PHYSICAL")) {
            boolean hasRoughness = shading.typeName(7).equals("IFCSPECULARROUGHNESS");
            return new SurfaceStyle(
                    name,
                    color,
                    hasRoughness ? SurfaceStyle.fraction(shading.number(7)) : SurfaceStyle.MATTE,
                    shading.kind(6) == ValueKind.NUMBER && shading.number(6) > 0.5,
                    false);
        }
        return new SurfaceStyle(name, color, opacity < 1 ? SurfaceStyle.GLOSSY : SurfaceStyle.MATTE, false, false);
    }
}
