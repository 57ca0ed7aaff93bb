package dev.vitrine.asset.internal.print.parts;

import dev.vitrine.asset.ModelBuilder;
import dev.vitrine.asset.internal.MemoryBudget;
import dev.vitrine.asset.internal.load.ImportMonitor;
import dev.vitrine.scene.FormerTree;
import dev.vitrine.scene.PbrMaterial;
import dev.vitrine.scene.SceneNode;
import java.util.ArrayDeque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import org.joml.Matrix4d;
import org.jspecify.annotations.Nullable;

/** Expands objects into a model's nodes, and tells how release 0.1 named them. */
public final class Assembly {
    private final Queue<Visit> pending = new ArrayDeque<>();
    private final Map<Surface.FormerMaterial, Set<PbrMaterial>> formerMaterials = new LinkedHashMap<>();

    private record Visit(PrintObject.Placement placement, SceneNode parent, FormerTree.@Nullable Part formerParent) {}

    private Assembly() {}

    /** Adds all that is to be printed, which has Z up, to the model, and gives the warnings. */
    public static void addTo(ModelBuilder model, PrintObject build, Faults faults) {
        if (build.triangles == 0) {
            throw faults.nothingToShow();
        }
        model.reserveMemory(2 * build.nodes * MemoryBudget.NODE_BYTES);
        var upright = new PrintObject("", "").add(new PrintObject.Placement(build, new Matrix4d()));
        var zUp = new Matrix4d(1, 0, 0, 0, 0, 0, -1, 0, 0, 1, 0, 0, 0, 0, 0, 1);
        var assembly = new Assembly();
        FormerTree former = model.formerTree();
        assembly.pending.add(new Visit(new PrintObject.Placement(upright, zUp), model.root(), former.root()));
        // Breadth first, which is the order of a model's materials.
        while (!assembly.pending.isEmpty()) {
            model.progress(ImportMonitor.PARSED);
            assembly.expand(assembly.pending.remove());
        }
        assembly.formerMaterials.forEach((material, now) -> former.addMaterial(material.name(), List.copyOf(now)));
        faults.report(model);
    }

    private void expand(Visit visit) {
        PrintObject.Placement placement = visit.placement;
        PrintObject object = placement.object();
        var node = new SceneNode(placement.name())
                .setTransform(placement.transform())
                .setVisible(placement.visible())
                .setId(placement.id())
                .setProperties(object.properties);
        visit.parent.add(node);
        for (Surface surface : object.surfaces) {
            if (object.surfaces.size() == 1) {
                node.setGeometry(surface.geometry()).setMaterial(surface.material());
            } else {
                node.add(new SceneNode(surface.material().name(), surface.geometry(), surface.material()));
            }
            formerMaterials
                    .computeIfAbsent(surface.former(), unused -> new LinkedHashSet<>())
                    .add(surface.material());
        }
        FormerTree.Part former = visit.formerParent == null || object.formerName == null
                ? null
                : visit.formerParent.add(object.formerName, List.of(node)).setTransform(placement.transform());
        object.parts.forEach(part -> pending.add(new Visit(part, node, former)));
    }
}
