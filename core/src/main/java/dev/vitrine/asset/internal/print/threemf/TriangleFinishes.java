package dev.vitrine.asset.internal.print.threemf;

import static java.util.Objects.requireNonNull;

import dev.vitrine.asset.internal.print.parts.Finish;
import dev.vitrine.asset.internal.print.parts.Palette;
import dev.vitrine.asset.internal.print.parts.SurfaceSplitter;
import dev.vitrine.scene.PbrMaterial;
import dev.vitrine.texture.Rgba;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Gives each triangle of one mesh the cheapest means that shows its properties: a colour, a texture, or an atlas. */
final class TriangleFinishes {
    /** A larger group of colours is a scan's, and would cost a draw for each. */
    private static final int MAX_FLAT_COLORS = 64;

    private final SurfaceSplitter surfaces;
    private final PropertyGroups groups;
    private final Palette palette;
    private final LayerAtlas atlas;

    // Neighbours are mostly alike.
    private PropertyRef lastReference = PropertyRef.NONE;
    private List<Finish> lastFinishes = List.of();

    TriangleFinishes(SurfaceSplitter surfaces, PropertyGroups groups, Palette palette, LayerAtlas atlas) {
        this.surfaces = surfaces;
        this.groups = groups;
        this.palette = palette;
        this.atlas = atlas;
    }

    /** Adds a triangle, or returns false if the reference leads nowhere. */
    boolean add(int triangle, PropertyRef reference) {
        if (lastFinishes.isEmpty() || !reference.equals(lastReference)) {
            Property first = groups.get(reference.group(), reference.first());
            Property second = groups.get(reference.group(), reference.second());
            Property third = groups.get(reference.group(), reference.third());
            if (first == null) {
                return false;
            }
            // Materials form no gradients.
            boolean flat = first.layers().isEmpty();
            if (!flat && (second == null || third == null)) {
                return false;
            }
            List<Property> corners =
                    flat ? List.of(first, first, first) : List.of(first, requireNonNull(second), requireNonNull(third));
            lastReference = reference;
            lastFinishes = finishes(corners, reference.group());
            if (lastFinishes.isEmpty()) {
                atlas.add(triangle, corners);
                return true;
            }
        }
        surfaces.add(triangle, lastFinishes.get(0), lastFinishes.get(1), lastFinishes.get(2));
        return true;
    }

    /** Returns the corners' finishes, or none if they have to be baked. */
    private List<Finish> finishes(List<Property> corners, int group) {
        Property first = corners.get(0);
        int lowest = first.layers().size() - 1;
        while (lowest > 0 && (first.layers().get(lowest).multiplies() || !isOpaque(corners, lowest))) {
            lowest--;
        }
        int textured = -1;
        for (int i = Math.max(0, lowest); i < first.layers().size(); i++) {
            if (first.layers().get(i).picture() != null) {
                if (textured >= 0) {
                    return List.of();
                }
                textured = i;
            }
        }
        if (textured < 0) {
            return colored(corners, group);
        }
        for (int i = lowest; i < first.layers().size(); i++) {
            if (!isOpaque(corners, i)) {
                return List.of();
            }
        }
        return textured(corners, textured);
    }

    private static boolean isOpaque(List<Property> corners, int index) {
        for (Property corner : corners) {
            Property.Layer layer = corner.layers().get(index);
            Picture picture = layer.picture();
            boolean solid = picture == null ? layer.color().alpha() == 1 : picture.opaque();
            if ((corner.usesAlpha(index) && !solid) || (picture != null && !picture.covers(layer.u(), layer.v()))) {
                return false;
            }
        }
        return true;
    }

    private List<Finish> colored(List<Property> corners, int group) {
        Property first = corners.get(0);
        Rgba a = first.tint();
        Rgba b = corners.get(1).tint();
        Rgba c = corners.get(2).tint();
        boolean few = requireNonNull(groups.all().get(group)).size() <= MAX_FLAT_COLORS;
        if (a.equals(b)
                && a.equals(c)
                && (few || (first.layers().isEmpty() && !first.name().isEmpty()))) {
            return Collections.nCopies(3, new Finish(palette.colored(first.name(), a, first.gloss())));
        }
        boolean clear = a.alpha() < 1 || b.alpha() < 1 || c.alpha() < 1;
        PbrMaterial material = palette.white("vertex colors", null, first.gloss(), clear);
        return List.of(new Finish(material, a, 0, 0), new Finish(material, b, 0, 0), new Finish(material, c, 0, 0));
    }

    /** Takes one opaque texture, which opaque colours may multiply. */
    private List<Finish> textured(List<Property> corners, int index) {
        Picture picture = requireNonNull(corners.get(0).layers().get(index).picture());
        PbrMaterial material =
                palette.white(picture.name(), picture.texture(), corners.get(0).gloss(), false);
        var finishes = new ArrayList<Finish>(3);
        for (Property corner : corners) {
            Property.Layer layer = corner.layers().get(index);
            finishes.add(new Finish(material, corner.tint(), layer.u(), layer.v()));
        }
        return finishes;
    }
}
