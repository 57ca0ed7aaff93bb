package dev.vitrine.asset;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vitrine.scene.Model;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Base64;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A triangle of 5 cm, five million metres out, where floats lie half a metre apart. */
class SurveyCoordinatesTest {
    private static final String FAR = "5000000.1 400000 0 5000000.15 400000 0 5000000.1 400000.05 0";
    private static final String NEAR = "0 0 0 0.05 0 0 0 0.05 0";

    private static void assertKept(Model model, double... size) {
        assertThat(Models.size(model.bounds())).containsExactly(size, within(1e-5));
        assertThat(model.bounds().minX()).isCloseTo(5_000_000.1, within(1e-5));
        assertThat(model.warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"dae", "fbx", "x"})
    void inVertices(String type) throws IOException {
        assertKept(Models.load("a." + type, Triangles.text(type, FAR)), 0.05, 0.05, 0);
    }

    @ParameterizedTest
    @ValueSource(ints = {7400, 7500})
    void inBinaryFbx(int version) throws IOException {
        assertKept(Models.load("a.fbx", Triangles.binaryFbx(version, FAR, 0)), 0.05, 0.05, 0);
        assertKept(Models.load("a.fbx", Triangles.binaryFbx(version, NEAR, 5_000_000.1)), 0.05, 0.05, 0);
    }

    @Test
    void aStrayFirstVertexDoesNotBecomeTheOrigin() throws IOException {
        Model model = Models.load("a.ply", """
                ply
                format ascii 1.0
                element vertex 3
                property float x
                property float y
                property float z
                end_header
                3e38 0 0
                -1 0 0
                1 0 0
                """);
        assertThat(Models.array(Models.geometries(model).get(0).positions()))
                .containsExactly(3e38f, 0, 0, -1, 0, 0, 1, 0, 0);
    }

    @Test
    void aTransformThatIsNotFiniteIsAWarning() throws IOException {
        String frame = "Frame far { FrameTransformMatrix { 1e39,0,0,0,0,1,0,0,0,0,1,0,0,0,0,1;; }\n";
        Model model = Models.load(
                "a.x", "xof 0303txt 0032\n" + frame + "Mesh { 3; 0;0;0;, 1;0;0;, 0;1;0;; 1; 3;0,1,2;; } }\n");
        assertThat(model.warnings()).contains("The transform of 'far' is not finite, and is left out.");
    }

    @Test
    void inXFrames() throws IOException {
        Model model = Models.load(
                "a.x",
                Triangles.text("x", NEAR)
                        .replace(
                                "Mesh m",
                                "FrameTransformMatrix { 1,0,0,0,0,1,0,0,0,0,1,0,5000000.1,0,400000.2,1;; } Mesh m"));
        assertKept(model, 0.05, 0.05, 0);
        assertThat(model.bounds().minZ()).isCloseTo(-400_000.2, within(1e-5));
    }

    /** Floats hold these corners exactly, but a GPU could not take them to the camera without rounding. */
    @Test
    void floatsThatLieFarOutAreMovedToZero() throws IOException {
        ByteBuffer corners = ByteBuffer.allocate(48).order(ByteOrder.LITTLE_ENDIAN);
        corners.asFloatBuffer().put(new float[] {5e6f, 0, 0, 5_000_004, 0, 0, 5e6f, 4, 0, 5_000_004, 4, 0});
        Model model = GltfTest.load(GltfTest.square("'mode':5", "")
                .replaceFirst("base64,[^']*", "base64," + Base64.getEncoder().encodeToString(corners.array())));
        assertThat(Models.geometries(model).get(0).bounds().maxX()).isEqualTo(4);
        assertThat(model.bounds().maxX()).isEqualTo(5_000_004);
    }

    @Test
    void inFbxNodesOfOneName() throws IOException {
        assertKept(Models.load("a.fbx", Triangles.fbx(NEAR, "5000000.1 0 0", "5000000.2 0 0")), 0.15, 0.05, 0);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<translate>5000000.1 0 0</translate>",
                "<matrix>1 0 0 5000000.1 0 1 0 0 0 0 1 0 0 0 0 1</matrix>"
            })
    void inColladaNodes(String transform) throws IOException {
        String text =
                Triangles.text("dae", NEAR).replace("<node id=\"n\">", "<node id=\"n\" name=\"wall\">" + transform);
        assertKept(Models.load("a.dae", text), 0.05, 0.05, 0);
    }

    @Test
    void inGltfNodes() throws IOException {
        assertKept(
                GltfTest.load(GltfTest.square("'mode':5", "")
                        .replace("'mesh':0", "'mesh':0,'translation':[5000000.1,0,0],'scale':[0.05,0.05,1]")),
                0.05,
                0.05,
                0);
    }

    @Test
    void in3mfVertices() throws IOException {
        assertKept(
                Models.load(
                        "a.3mf",
                        Triangles.threeMf("5000000.1 400000 0 5000000.15 400000 0 5000000.1 400000.05 0", "0 0 0")),
                0.05,
                0,
                0.05);
    }
}
