package dev.vitrine.asset.internal.mesh;

import dev.vitrine.asset.internal.MeshData;
import dev.vitrine.scene.PbrMaterial;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Shows a face that is painted on both sides, which SketchUp writes as two coincident faces that look opposite ways.
 * Each of the two gets a single-sided copy of its material. One object serves a model, on one thread.
 */
public final class TwoSidedFaces {
    private final Map<PbrMaterial, PbrMaterial> singleSided = new HashMap<>();

    /** A mesh of any kind of primitive, with its finished material. */
    public record Part(MeshData mesh, PbrMaterial material) {}

    /**
     * Returns what to show for each of some parts that lie in one space: the part itself, or the part with a
     * single-sided material, or its unpaired faces and then its paired ones.
     */
    public List<List<Part>> separate(List<Part> parts) {
        List<BitSet> paired = FacePairs.find(parts);
        var shown = new ArrayList<List<Part>>();
        for (int i = 0; i < parts.size(); i++) {
            shown.add(split(parts.get(i), paired.get(i)));
        }
        return shown;
    }

    /** Returns a material, and its single-sided copy if one was made. */
    public List<PbrMaterial> versionsOf(PbrMaterial material) {
        PbrMaterial copy = singleSided.get(material);
        return copy == null ? List.of(material) : List.of(material, copy);
    }

    private List<Part> split(Part part, BitSet paired) {
        if (paired.isEmpty()) {
            return List.of(part);
        }
        PbrMaterial front =
                singleSided.computeIfAbsent(part.material, both -> both.copy().setDoubleSided(false));
        int[] indices = part.mesh.indices;
        if (paired.cardinality() == indices.length / 3) {
            return List.of(new Part(part.mesh, front));
        }
        var alone = new IntList();
        var backed = new IntList();
        for (int i = 0; i < indices.length; i += 3) {
            (paired.get(i / 3) ? backed : alone).add(indices[i], indices[i + 1], indices[i + 2]);
        }
        return List.of(
                new Part(part.mesh.subset(alone.toArray()), part.material),
                new Part(part.mesh.subset(backed.toArray()), front));
    }
}
