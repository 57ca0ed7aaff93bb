package dev.vitrine.asset.internal.scan;

import dev.vitrine.asset.ModelBuilder;
import dev.vitrine.asset.internal.LocalOrigin;
import dev.vitrine.asset.internal.MeshData;
import dev.vitrine.asset.internal.Normals;
import dev.vitrine.asset.internal.load.ImportMonitor;
import dev.vitrine.scene.PbrMaterial;
import dev.vitrine.scene.SceneNode;
import org.joml.Vector3d;

/** Finishes a mesh and puts it into the model. */
final class MeshNodes {
    private MeshNodes() {}

    static void add(String name, MeshData mesh, PbrMaterial material, LocalOrigin origin, ModelBuilder model) {
        model.progress(ImportMonitor.PARSED);
        mesh.dropNonFinite(model);
        if (mesh.indices.length > 0) {
            Normals.complete(mesh);
            Vector3d at = origin.get();
            model.root()
                    .add(new SceneNode(name)
                            .setGeometry(mesh.build())
                            .setMaterial(material)
                            .setPosition(at.x, at.y, at.z));
        }
    }
}
