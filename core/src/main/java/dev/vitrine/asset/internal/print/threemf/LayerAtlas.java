package dev.vitrine.asset.internal.print.threemf;

import dev.vitrine.asset.ModelBuilder;
import dev.vitrine.asset.internal.BuilderAccess;
import dev.vitrine.asset.internal.Limits;
import dev.vitrine.asset.internal.load.ImportMonitor;
import dev.vitrine.asset.internal.print.parts.Finish;
import dev.vitrine.asset.internal.print.parts.Palette;
import dev.vitrine.asset.internal.print.parts.SurfaceSplitter;
import dev.vitrine.scene.MaterialTexture;
import dev.vitrine.scene.PbrMaterial;
import dev.vitrine.texture.Rgba;
import dev.vitrine.texture.Sampling;
import dev.vitrine.texture.TexelFormat;
import dev.vitrine.texture.TextureData;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.joml.Vector4f;

/**
 * Bakes what one texture and vertex colours cannot show, such as decals with coordinates of their own, into a texture
 * that has a square cell for each triangle. The triangle is the cell's upper left half.
 */
final class LayerAtlas {
    private static final int MIN_SIDE = 4;
    private static final int MAX_SIDE = 1024;
    private static final double PREFERRED_PIXELS = 1 << 23;
    private static final int MAX_ATLAS_SIDE = 16_384;

    /** Smaller levels would mix the cells. */
    private static final Sampling SAMPLING = new Sampling(
            Sampling.Filter.LINEAR,
            Sampling.Filter.LINEAR,
            Sampling.Mips.NONE,
            Sampling.Wrap.CLAMP,
            Sampling.Wrap.CLAMP);

    private final List<Cell> cells = new ArrayList<>();
    private final Rgba objectColor;

    private static final class Cell {
        final int triangle;
        final List<Property> corners;

        /** The longest edge in any of the textures, in their pixels. */
        final double texels;

        int side;
        int left;
        int top;

        Cell(int triangle, List<Property> corners) {
            this.triangle = triangle;
            this.corners = corners;
            texels = IntStream.range(0, 3)
                    .mapToDouble(i -> texelsBetween(corners.get(i), corners.get((i + 1) % 3)))
                    .max()
                    .orElseThrow();
        }

        /** The pixels around the triangle. Filtering reads one, and multisampling more the smaller the model shows. */
        float margin() {
            return Math.max(1, side / 12f);
        }

        /** Twice the textures' resolution, as the cell's grid lies askew on theirs. */
        double wantedSide() {
            return Math.min(MAX_SIDE, 16 + 2 * texels);
        }
    }

    /** {@code objectColor} shows where the lowest layer is a texture that has ended. */
    LayerAtlas(Rgba objectColor) {
        this.objectColor = objectColor;
    }

    /** Adds a triangle with the three properties of its corners, which are of one group. */
    void add(int triangle, List<Property> corners) {
        cells.add(new Cell(triangle, corners));
    }

    /** Makes the texture and adds the triangles. {@code onBlurred} is run for each that loses resolution. */
    void bake(SurfaceSplitter surfaces, Palette palette, ModelBuilder model, Runnable onBlurred) {
        if (cells.isEmpty()) {
            return;
        }
        int width = chooseSides(onBlurred);
        int height = pack(width);
        Limits.require(Math.max(width, height), MAX_ATLAS_SIDE, "pixels along the side of its layered textures");
        BuilderAccess.get().budget(model).reservePictures(4L * width * height);
        ByteBuffer pixels = ByteBuffer.allocate(4 * width * height);
        for (Cell cell : cells) {
            model.progress(ImportMonitor.PARSED);
            paint(cell, pixels, width);
        }
        var texture = MaterialTexture.of(TextureData.of(TexelFormat.RGBA8_SRGB, width, height, pixels))
                .withSampling(SAMPLING);
        for (Cell cell : cells) {
            Property first = cell.corners.get(0);
            Rgba below = first.material();
            PbrMaterial material = palette.white(
                    first.name().isEmpty() ? "layers" : first.name(),
                    texture,
                    first.gloss(),
                    below != null && below.alpha() < 1);
            float left = (cell.left + cell.margin()) / width;
            float top = (cell.top + cell.margin()) / height;
            float span = cell.side - 2 * cell.margin();
            surfaces.add(
                    cell.triangle,
                    new Finish(material, Rgba.WHITE, left, top),
                    new Finish(material, Rgba.WHITE, left + span / width, top),
                    new Finish(material, Rgba.WHITE, left, top + span / height));
        }
    }

    private static double texelsBetween(Property one, Property other) {
        double longest = 0;
        for (int i = 0; i < one.layers().size(); i++) {
            Property.Layer from = one.layers().get(i);
            Property.Layer to = other.layers().get(i);
            Picture picture = from.picture();
            if (picture != null) {
                TextureData data = picture.texture().data();
                // Hard edges need more pixels than a small picture has.
                boolean hard = picture.endsU()
                        || picture.endsV()
                        || picture.texture().sampling().magnify() == Sampling.Filter.NEAREST;
                int least = hard ? 64 : 1;
                double across = ((double) to.u() - from.u()) * Math.max(least, data.width());
                double down = ((double) to.v() - from.v()) * Math.max(least, data.height());
                longest = Math.max(longest, Math.hypot(across, down));
            }
        }
        return longest;
    }

    /** Returns the width of an atlas that is about square. */
    private int chooseSides(Runnable onBlurred) {
        double wanted = cells.stream()
                .mapToDouble(cell -> Math.pow(cell.wantedSide(), 2))
                .sum();
        double scale = Math.min(1, Math.sqrt(PREFERRED_PIXELS / wanted));
        long area = 0;
        for (Cell cell : cells) {
            cell.side = Math.max(MIN_SIDE, (int) (cell.wantedSide() * scale));
            area += (long) cell.side * cell.side;
            if (cell.side < cell.texels / 2) {
                onBlurred.run();
            }
        }
        return (int) Math.ceil(Math.sqrt((double) area));
    }

    /** Puts the cells on shelves, the largest first, and returns the height. */
    private int pack(int width) {
        cells.sort(Comparator.comparingInt(cell -> -cell.side));
        int left = width;
        int top = 0;
        int bottom = 0;
        for (Cell cell : cells) {
            if (left + cell.side > width) {
                left = 0;
                top = bottom;
                bottom += cell.side;
            }
            cell.left = left;
            cell.top = top;
            left += cell.side;
        }
        return bottom;
    }

    private void paint(Cell cell, ByteBuffer pixels, int width) {
        float span = cell.side - 2 * cell.margin();
        for (int y = 0; y < cell.side; y++) {
            for (int x = 0; x < Math.min(cell.side, cell.side + 2 * cell.margin() - y); x++) {
                var weights = new Vector3f(0, (x + 0.5f - cell.margin()) / span, (y + 0.5f - cell.margin()) / span);
                weights.x = 1 - weights.y - weights.z;
                // The margin repeats the triangle's edge.
                weights.max(new Vector3f());
                weights.div(weights.x + weights.y + weights.z);
                Rgba color = cell.corners.get(0).blend(layer -> sample(cell.corners, layer, weights));
                pixels.putInt(4 * ((cell.top + y) * width + cell.left + x), Integer.rotateLeft(color.toArgb(), 8));
            }
        }
    }

    private Vector4f sample(List<Property> corners, int index, Vector3fc weights) {
        var color = new Vector4f(0, 0, 0, 0);
        float u = 0;
        float v = 0;
        for (int i = 0; i < 3; i++) {
            Property.Layer layer = corners.get(i).layers().get(index);
            color.fma(weights.get(i), Property.vector(layer.color()));
            u += weights.get(i) * layer.u();
            v += weights.get(i) * layer.v();
        }
        Property.Layer layer = corners.get(0).layers().get(index);
        Picture picture = layer.picture();
        if (picture == null) {
            return color;
        } else if (picture.covers(u, v)) {
            return picture.sample(u, v);
        }
        return Property.vector(layer.multiplies() ? Rgba.WHITE : objectColor.withAlpha(0));
    }
}
