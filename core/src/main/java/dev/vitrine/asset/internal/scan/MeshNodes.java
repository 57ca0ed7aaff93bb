package dev.vitrine.asset.internal.scan;

import dev.vitrine.asset.ModelBuilder;
import dev.vitrine.asset.internal.LocalOrigin;
import dev.vitrine.asset.internal.MeshData;
import dev.vitrine.asset.internal.Normals;
import dev.vitrine.asset.internal.load.ImportMonitor;
import dev.vitrine.asset.internal.mesh.TwoSidedFaces.Part;
import dev.vitrine.scene.PbrMaterial;
import dev.vitrine.scene.SceneNode;
import java.util.List;
import java.util.Optional;
import org.joml.Vector3d;

/** Finishes meshes and puts them into the model. */
final class MeshNodes {
    private MeshNodes() {}

    static void add(String name, MeshData mesh, PbrMaterial material, LocalOrigin origin, ModelBuilder model) {
        add(name, List.of(new Part(mesh, material)), origin, model);
    }

    static void add(String name, List<Part> parts, LocalOrigin origin, ModelBuilder model) {
        Vector3d at = origin.get();
        node(name, parts, model).ifPresent(node -> model.root().add(node.setPosition(at.x, at.y, at.z)));
    }

    /** Returns a node that shows one mesh, or has a child for each of several; nothing if none has anything to show. */
    static Optional<SceneNode> node(String name, List<Part> parts, ModelBuilder model) {
        var node = new SceneNode(name);
        boolean shown = false;
        for (Part part : parts) {
            model.progress(ImportMonitor.PARSED);
            MeshData mesh = part.mesh();
            mesh.dropNonFinite(model);
            if (mesh.indices.length > 0) {
                Normals.complete(mesh);
                SceneNode owner = node;
                if (parts.size() > 1) {
                    owner = new SceneNode("");
                    node.add(owner);
                }
                owner.setGeometry(mesh.build()).setMaterial(part.material());
                shown = true;
            }
        }
        return shown ? Optional.of(node) : Optional.empty();
    }
}
