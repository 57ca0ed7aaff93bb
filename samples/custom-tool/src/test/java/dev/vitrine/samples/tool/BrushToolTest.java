package dev.vitrine.samples.tool;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import dev.vitrine.document.UndoHistory;
import dev.vitrine.scene.ColorMap;
import dev.vitrine.scene.Geometry;
import dev.vitrine.scene.PbrMaterial;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.texture.TextureData;
import dev.vitrine.view.SceneView;
import dev.vitrine.view.ViewInput;
import dev.vitrine.view.ViewInput.Button;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Needs no window. A unit of the world is 50 pixels, and the plate reaches from pixel 50 to 150. */
class BrushToolTest {
    private static final int SIDE = 101;

    private final SceneView view = new SceneView();
    private final UndoHistory history = new UndoHistory();
    private final List<Throwable> errors = new CopyOnWriteArrayList<>();

    @BeforeEach
    void show() {
        var grey = new PbrMaterial("grey").setUnlit(true).setColorMap(ColorMap.GRAY, 0, 1);
        SceneNode plate = view.world().add(new SceneNode(plate(), grey));
        view.camera().setFieldOfView(Math.PI / 2).lookAt(new Vector3d(0, 0, 2), new Vector3d());
        view.addErrorListener(errors::add);
        view.tools().setCustomTool(new BrushTool(plate, 0.2, history));
        view.snapshot(200, 200).join(); // Input is aimed through the last frame.
    }

    @AfterEach
    void close() {
        view.close();
        assertEquals(List.of(), errors);
    }

    @Test
    void aStrokePaintsAlongItsWayAndIsOneStepToUndo() {
        view.tools()
                .feed(press(70, true), dragTo(100), dragTo(130), press(130, false))
                .join();
        assertValue(1, 85, 100);
        assertValue(1, 115, 100);
        assertValue(0.75, 115, 105); // Half the radius away.
        assertValue(0, 115, 112);
        assertEquals(new Vector3d(0, 0, 2), view.camera().position(new Vector3d()));

        view.tools().feed(key("Z", ViewInput.Modifier.CONTROL)).join();
        assertValue(0, 85, 100);
        assertValue(0, 115, 100);
        view.tools().feed(key("Y", ViewInput.Modifier.CONTROL)).join();
        assertValue(1, 115, 100);
    }

    @Test
    void escapeTakesAStrokeBack() {
        view.tools().feed(press(70, true), dragTo(100)).join();
        assertValue(1, 85, 100);
        view.tools().feed(key("ESCAPE"), dragTo(130), press(130, false)).join();
        assertValue(0, 85, 100);
        assertValue(0, 130, 100);
        assertFalse(history.undo());
    }

    @Test
    void aDragThatBeginsBesideTheMeshTurnsTheCamera() {
        view.tools().feed(press(30, true), dragTo(60), press(60, false)).join();
        assertNotEquals(0, view.camera().position(new Vector3d()).x);
        assertFalse(history.undo());
    }

    private void assertValue(double expected, int x, int y) {
        TextureData picture = view.snapshot(200, 200).join();
        assertEquals(ColorMap.GRAY.colorAt(expected).toArgb() & 255, picture.argb(x, y) & 255, 4);
    }

    private static ViewInput press(double x, boolean down) {
        return new ViewInput.Press(System.nanoTime(), x, 100, Button.LEFT, down, Set.of());
    }

    private static ViewInput dragTo(double x) {
        return new ViewInput.Move(System.nanoTime(), x, 100, Button.LEFT, Set.of());
    }

    private static ViewInput key(String name, ViewInput.Modifier... modifiers) {
        return new ViewInput.Key(System.nanoTime(), name, true, Set.of(modifiers));
    }

    /** Returns a square from -1 to 1, with a vertex for each pixel. */
    private static Geometry plate() {
        float[] positions = new float[3 * SIDE * SIDE];
        for (int i = 0; i < SIDE * SIDE; i++) {
            int row = i / SIDE;
            positions[3 * i] = (i % SIDE) / 50f - 1;
            positions[3 * i + 1] = row / 50f - 1;
        }
        int[] indices = IntStream.range(0, SIDE * (SIDE - 1))
                .filter(i -> i % SIDE < SIDE - 1)
                .flatMap(i -> IntStream.of(i, i + 1, i + SIDE, i + 1, i + SIDE + 1, i + SIDE))
                .toArray();
        return Geometry.builder(Geometry.Primitive.TRIANGLES, positions)
                .indices(indices)
                .build();
    }
}
