package dev.vitrine.asset.internal.write;

import dev.vitrine.asset.ModelFormat;
import dev.vitrine.asset.ModelOutput;
import dev.vitrine.asset.ModelWriter;
import dev.vitrine.scene.ModelUnit;
import dev.vitrine.scene.SceneNode;
import java.io.IOException;
import java.util.List;

/** Writes binary glTF, with the tree, in metres where the unit is known. Skins and morph targets are baked in. */
public final class GlbWriter implements ModelWriter {
    @Override
    public List<ModelFormat> formats() {
        return List.of(new ModelFormat("Binary glTF", "glb"));
    }

    @Override
    public void write(SceneNode top, ModelOutput output) throws IOException {
        ModelUnit unit = output.unit();
        double meters = unit == null ? 1 : unit.meters();
        var file = new GlbFile();
        var meshes = new GlbMeshes(file, new GlbMaterials(file, output, meters));
        new GlbNodes(file, meshes, ShownMesh.below(top, output), meters).write(top);
        file.write(output.stream());
    }
}
