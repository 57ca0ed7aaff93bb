package dev.vitrine.samples.content;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import dev.vitrine.render.Shading;
import dev.vitrine.scene.Geometries;
import dev.vitrine.scene.PbrMaterial;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.texture.Rgba;
import dev.vitrine.texture.TextureData;
import dev.vitrine.view.SceneView;
import dev.vitrine.view.ViewPick;
import org.joml.Vector2dc;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;

class MoleculeTest {
    @Test
    void atomsAreDrawnAndPickedAtTheirTrueDepth() {
        try (var view = new SceneView()) {
            Molecule molecule = Main.benzene();
            view.world().add(new SceneNode("benzene", molecule));
            // Its face is at Z = 1.5: before the hydrogens, of radius 1.2, and behind the tops of the carbons, of 1.7.
            SceneNode plate = view.world()
                    .add(new SceneNode(Geometries.box(10, 10, 1), new PbrMaterial().setBaseColor(Rgba.hex("#0000ff"))))
                    .setPosition(0, 0, 1);
            view.camera().setOrthographic(true).lookAt(new Vector3d(0, 0, 12), new Vector3d());
            TextureData picture = view.snapshot(201, 201, settings -> settings.withShading(Shading.UNLIT))
                    .join();

            Vector2dc carbon = view.tools().project(new Vector3d(-1.39, 0, 0)).orElseThrow();
            ViewPick pick = view.tools().pick(carbon.x(), carbon.y()).join().orElseThrow();
            assertEquals(0xff606670, picture.argb((int) carbon.x(), (int) carbon.y()));
            assertEquals("C4", molecule.atoms().get((int) pick.element()).name());
            assertEquals(1.7, pick.point().z(), 1e-6);

            Vector2dc hydrogen = view.tools().project(new Vector3d(2.48, 0, 0)).orElseThrow();
            assertEquals(0xff0000ff, picture.argb((int) hydrogen.x(), (int) hydrogen.y()));
            assertSame(
                    plate,
                    view.tools()
                            .pick(hydrogen.x(), hydrogen.y())
                            .join()
                            .orElseThrow()
                            .node());
        }
    }
}
