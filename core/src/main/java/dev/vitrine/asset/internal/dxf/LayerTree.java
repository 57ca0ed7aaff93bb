package dev.vitrine.asset.internal.dxf;

import dev.vitrine.asset.ModelBuilder;
import dev.vitrine.asset.internal.Limits;
import dev.vitrine.asset.internal.MemoryBudget;
import dev.vitrine.asset.internal.MeshData;
import dev.vitrine.asset.internal.dxf.drawing.Batch;
import dev.vitrine.asset.internal.dxf.drawing.Batches;
import dev.vitrine.asset.internal.dxf.drawing.Block;
import dev.vitrine.asset.internal.dxf.drawing.Colors;
import dev.vitrine.asset.internal.dxf.drawing.Drawing;
import dev.vitrine.asset.internal.dxf.drawing.Insert;
import dev.vitrine.asset.internal.dxf.drawing.Layer;
import dev.vitrine.asset.internal.dxf.drawing.Style;
import dev.vitrine.asset.internal.load.ImportMonitor;
import dev.vitrine.scene.PbrMaterial;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.texture.Rgba;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.joml.Matrix4dc;

/**
 * Expands the blocks of a drawing into a node for each layer. An insert is a node that shares its block's geometry. In a
 * drawing with very many, small geometry is copied into the layer's own instead, as that costs less than the nodes would.
 */
final class LayerTree {
    /** Up to this many nodes, every insert gets its own. */
    private static final int FEW_NODES = 20_000;

    private static final int LEAST_SHARED_VERTICES = 256;

    /** A scale or an offset beyond this could take a coordinate out of a float's range. */
    private static final double MAX_TRANSFORM = 1e18;

    private final Drawing drawing;
    private final FormerLayers former;
    private final ModelBuilder model;
    private final Placement modelSpace;
    private final Set<Batch> toCopy = new HashSet<>();
    private final Batches<Source> copies = new Batches<>();
    private final Map<List<Integer>, PbrMaterial> materials = new LinkedHashMap<>();

    /** How primitives show, and the layer that their entities name. */
    private record Source(Style shown, Layer layer) {}

    private record Use(Batch batch, long times) {}

    LayerTree(Drawing drawing, FormerLayers former, ModelBuilder model) {
        this.drawing = drawing;
        this.former = former;
        this.model = model;
        modelSpace = Placement.ofModelSpace(drawing.layer("0"));
    }

    /** Returns the nodes of the layers that have something on them. */
    List<SceneNode> build(Map<Block, Long> uses) {
        plan(uses);
        place(drawing.modelSpace(), modelSpace);
        copies.forEach((source, batch) -> addNode(modelSpace, source, batch));
        former.describe(modelSpace.nodes(), List.copyOf(materials.values()), model.formerTree());
        return drawing.layers().stream()
                .map(modelSpace.nodes()::get)
                .filter(Objects::nonNull)
                .toList();
    }

    /** Chooses what to copy, and refuses the file if that and the nodes are too much. */
    private void plan(Map<Block, Long> uses) {
        var all = new ArrayList<Use>();
        uses.forEach((block, times) -> {
            if (block != drawing.modelSpace()) {
                block.batches().forEach((style, batch) -> all.add(new Use(batch, times)));
            }
        });
        boolean few = all.stream().mapToLong(Use::times).sum() <= FEW_NODES;
        long nodes = 0;
        for (Use use : all) {
            MeshData mesh = use.batch.mesh();
            if (few || mesh.vertexCount() >= LEAST_SHARED_VERTICES) {
                nodes += use.times;
            } else {
                toCopy.add(use.batch);
                model.reserveMemory(mesh.byteSize() * (use.times - 1));
            }
        }
        Limits.require(2 * nodes, Limits.NODES, "nodes");
    }

    private void place(Block block, Placement at) {
        block.batches().forEach((style, batch) -> {
            var source = new Source(at.shown(style), style.layer());
            if (toCopy.contains(batch)) {
                copies.append(source, batch, at.world());
            } else {
                addNode(at, source, batch);
            }
        });
        for (Insert insert : block.inserts()) {
            for (long copy = 0; copy < insert.grid().size(); copy++) {
                model.progress(ImportMonitor.PARSED);
                Placement inner = at.inner(insert, copy);
                if (inRange(inner.local()) && inRange(inner.world())) {
                    place(insert.block(), inner);
                } else {
                    drawing.modelSpace().notDrawn().add("damaged " + insert.kind());
                }
            }
        }
    }

    private static boolean inRange(Matrix4dc transform) {
        double sum = 0;
        for (int i = 0; i < 16; i++) {
            sum += Math.abs(transform.get(i / 4, i % 4));
        }
        return sum < MAX_TRANSFORM;
    }

    private void addNode(Placement at, Source source, Batch batch) {
        model.reserveMemory(MemoryBudget.NODE_BYTES);
        String name =
                switch (batch.primitive()) {
                    case TRIANGLES -> "Faces";
                    case LINES -> "Lines";
                    case POINTS -> "Points";
                };
        Style shown = source.shown;
        PbrMaterial material =
                materials.computeIfAbsent(List.of(shown.color(), shown.opacity()), unused -> material(shown));
        SceneNode node = new SceneNode(name, batch.geometry(), material);
        at.add(node, batch.origin(), shown.layer(), model);
        former.add(source.layer, shown.layer(), node);
    }

    private static PbrMaterial material(Style style) {
        boolean inVertices = style.color() == Colors.BY_VERTEX;
        boolean opaque = style.opacity() == Colors.OPAQUE;
        String name = inVertices ? "vertex colors" : String.format("#%06x", style.color());
        return new PbrMaterial(opaque ? name : name + String.format("%02x", style.opacity()))
                .setBaseColor(Rgba.ofArgb((style.opacity() << 24) | (inVertices ? 0xffffff : style.color())))
                .setAlphaMode(opaque ? PbrMaterial.AlphaMode.OPAQUE : PbrMaterial.AlphaMode.BLEND)
                .setDoubleSided(true);
    }
}
