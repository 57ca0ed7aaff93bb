package dev.vitrine.samples.content;

import dev.vitrine.draw.Cull;
import dev.vitrine.draw.DrawNode;
import dev.vitrine.gpu.GpuBuffer;
import dev.vitrine.gpu.Shader;
import dev.vitrine.render.ContentDraw;
import dev.vitrine.render.RenderFeature;
import dev.vitrine.scene.NodeContent;
import java.nio.FloatBuffer;
import org.jspecify.annotations.Nullable;

/** Draws a box around each atom, in which a ray finds the sphere. As a service, it is in every view. */
public final class MoleculeFeature implements RenderFeature {
    private static final Shader VERTEX = Shader.resource(MoleculeFeature.class, "atom.vert");
    private static final Shader FRAGMENT = Shader.resource(MoleculeFeature.class, "atom.frag");

    @Override
    public @Nullable ContentDraw draw(NodeContent content) {
        if (!(content instanceof Molecule molecule)) {
            return null;
        }
        var values = FloatBuffer.allocate(8 * Math.max(1, molecule.atoms().size()));
        for (Molecule.Atom atom : molecule.atoms()) {
            values.put((float) atom.center().x())
                    .put((float) atom.center().y())
                    .put((float) atom.center().z())
                    .put((float) atom.radius());
            values.put(atom.color().red())
                    .put(atom.color().green())
                    .put(atom.color().blue())
                    .put(1);
        }
        DrawNode boxes = DrawNode.draw(36)
                .instances(molecule.atoms().size())
                .bind("Atoms", GpuBuffer.ofFloats("atoms", values.array()));
        return ContentDraw.of(VERTEX, FRAGMENT, boxes).withPipeline(pipeline -> pipeline.cull(Cull.FRONT));
    }
}
