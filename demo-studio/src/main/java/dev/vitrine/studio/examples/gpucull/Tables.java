package dev.vitrine.studio.examples.gpucull;

import dev.vitrine.gpu.GpuBuffer;
import dev.vitrine.studio.examples.gpucull.Landscape.Thing;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.joml.Vector3f;

/** A landscape as buffers, laid out as {@code tables.glsl} says. Neighbours share a cell, which has a box around them. */
final class Tables {
    /** A level's own mesh, and ever simpler ones to stand in for it where the difference is too small to see. */
    static final int FORMS = 11;

    private static final int WORDS = 8;

    final GpuBuffer things;
    final GpuBuffer cells;
    final GpuBuffer levels;
    final GpuBuffer forms;
    final GpuBuffer vertices;
    final GpuBuffer indices;
    final int cellCount;

    Tables(Landscape land, int perCell) {
        List<List<Thing>> groups = new ArrayList<>();
        for (boolean moving : new boolean[] {false, true}) {
            groups.addAll(
                    tile(land.things().stream().filter(thing -> thing.species().moves() == moving), perCell));
        }
        cellCount = groups.size();
        things = allocate("things", land.things().size());
        cells = allocate("cells", cellCount);
        double[] radii =
                Arrays.stream(Species.values()).mapToDouble(land::radius).toArray();
        int written = 0;
        for (int cell = 0; cell < cellCount; cell++) {
            var low = new Vector3f(Float.MAX_VALUE);
            var high = new Vector3f(-Float.MAX_VALUE);
            int first = written;
            for (Thing t : groups.get(cell)) {
                int kind = t.species().index();
                float up = (float) radii[kind] * t.scale();
                float out = up + t.orbit();
                low.min(new Vector3f(t.x() - out, t.y() - up, t.z() - out));
                high.max(new Vector3f(t.x() + out, t.y() + up, t.z() + out));
                put(things, written++, t.x(), t.y(), t.z(), t.scale(), t.start(), t.orbit(), t.turn(), kind);
            }
            put(cells, cell, low.x, low.y, low.z, first, high.x, high.y, high.z, written);
        }

        List<Solid> meshes = new ArrayList<>();
        levels = allocate("levels", radii.length * Species.LEVELS);
        for (int i = 0; i < radii.length * Species.LEVELS; i++) {
            Species species = List.of(Species.values()).get(i / Species.LEVELS);
            int level = i % Species.LEVELS;
            put(
                    levels,
                    i,
                    (float) land.distance(species, level),
                    (float) radii[species.index()],
                    species.argb(level) & 0xffffff);
            meshes.add(land.mesh(species, level));
            for (int form = 1; form < FORMS; form++) {
                meshes.add(land.simplified(species, level, 0.04 * Math.pow(1.4, form)));
            }
        }
        forms = allocate("forms", meshes.size());
        vertices = allocate(
                "vertices",
                meshes.stream().mapToInt(mesh -> mesh.positions().length / 3).sum());
        indices = GpuBuffer.ofInts(
                "indices",
                meshes.stream()
                        .flatMapToInt(mesh -> Arrays.stream(mesh.indices()))
                        .toArray());
        int vertex = 0;
        int index = 0;
        for (int i = 0; i < meshes.size(); i++) {
            int count = meshes.get(i).indices().length;
            put(forms, i, index, count, vertex, (float) meshes.get(i).tolerance());
            index += count;
            float[] p = meshes.get(i).positions();
            float[] n = meshes.get(i).normals();
            for (int at = 0; at < p.length; at += 3) {
                put(vertices, vertex++, p[at], p[at + 1], p[at + 2], n[at], n[at + 1], n[at + 2]);
            }
        }
    }

    /** Cuts the objects into strips along X, and each strip into cells along Z, so that cells are about square. */
    private static List<List<Thing>> tile(Stream<Thing> objects, int perCell) {
        List<Thing> all = new ArrayList<>(objects.toList());
        all.sort(Comparator.comparingDouble(Thing::x));
        int perStrip = perCell * (int) Math.ceil(Math.sqrt((double) all.size() / perCell));
        List<List<Thing>> tiles = new ArrayList<>();
        for (int from = 0; from < all.size(); from += perStrip) {
            List<Thing> strip = new ArrayList<>(all.subList(from, Math.min(all.size(), from + perStrip)));
            strip.sort(Comparator.comparingDouble(Thing::z));
            for (int first = 0; first < strip.size(); first += perCell) {
                tiles.add(strip.subList(first, Math.min(strip.size(), first + perCell)));
            }
        }
        return tiles;
    }

    private static GpuBuffer allocate(String name, int rows) {
        return GpuBuffer.allocate(name, Math.max(1, rows) * WORDS * Float.BYTES);
    }

    private static void put(GpuBuffer buffer, int row, float... values) {
        buffer.write(row * WORDS * Float.BYTES, values);
    }
}
