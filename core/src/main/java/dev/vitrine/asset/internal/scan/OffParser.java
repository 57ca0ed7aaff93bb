package dev.vitrine.asset.internal.scan;

import dev.vitrine.asset.ModelBuilder;
import dev.vitrine.asset.internal.LocalOrigin;
import dev.vitrine.asset.internal.MeshData;
import dev.vitrine.asset.internal.PhongMaterial;
import dev.vitrine.asset.internal.WarningCounter;
import dev.vitrine.asset.internal.mesh.IntList;
import dev.vitrine.asset.internal.mesh.TwoSidedFaces.Part;
import dev.vitrine.scene.Geometry;
import dev.vitrine.scene.PbrMaterial;
import dev.vitrine.texture.Rgba;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/** Parses the vertices and faces of an OFF file, as Geomview's manual describes them. */
final class OffParser {
    /** Saved scenes find the mesh by this name. */
    private static final String NODE_NAME = "<OFFRoot>";

    /** A line with more spare numbers than a normal, a colour and a UV have holds further vertices. */
    private static final int MAX_SPARE_NUMBERS = 9;

    private final OffFile file;
    private final ModelBuilder model;
    private final LocalOrigin origin = new LocalOrigin();
    private final double[] point = new double[3];

    /** Whether lines mean nothing, so that faces have no colours. */
    private boolean freeForm;

    private final WarningCounter spare = new WarningCounter(
            "vertex has numbers that the header does not declare, which are left out",
            "vertices have numbers that the header does not declare, which are left out");

    OffParser(OffFile file, ModelBuilder model) {
        this.file = file;
        this.model = model;
    }

    void read() throws IOException {
        model.reserveMemory(12L * file.vertexCount + 12L * file.faceCount);
        MeshData vertices = readVertices();
        Faces faces = readFaces(vertices);
        if (file.hasMore() && !file.declaresEdges) {
            model.warn("It has more vertices or faces than its header declares; those at its end are left out.");
        }
        if (file.dimensions > 3) {
            model.warn("Only the first 3 of its " + file.dimensions + " dimensions are shown.");
        }
        spare.report(model);
        file.comments.applyTo(model);
        var meshes = new ArrayList<MeshData>();
        int[] sound = faces.sound(model);
        for (Geometry.Primitive primitive :
                List.of(Geometry.Primitive.POINTS, Geometry.Primitive.LINES, Geometry.Primitive.TRIANGLES)) {
            int[] some = faces.select(sound, primitive);
            if (some.length > 0) {
                meshes.add(faces.mesh(some, primitive));
            }
        }
        faces.report(model);
        if (meshes.isEmpty()) {
            vertices.indices = MeshData.sequentialIndices(file.vertexCount);
            vertices.decodeSrgbColors();
            meshes.add(vertices);
        }
        PbrMaterial material = material(meshes);
        MeshNodes.node(
                        NODE_NAME,
                        meshes.stream().map(mesh -> new Part(mesh, material)).toList(),
                        model)
                .ifPresent(node -> origin.addTo(model.root(), node));
    }

    private static PbrMaterial material(List<MeshData> meshes) {
        boolean translucent = meshes.stream().anyMatch(mesh -> IntStream.range(0, mesh.colors.length / 4)
                .anyMatch(i -> mesh.colors[i * 4 + 3] < 0.995f));
        return new PbrMaterial("")
                .setBaseColor(meshes.get(0).colors.length > 0 ? Rgba.WHITE : Rgba.srgb(0.6, 0.6, 0.6, 1))
                .setRoughness(PhongMaterial.MATTE)
                .setAlphaMode(translucent ? PbrMaterial.AlphaMode.BLEND : PbrMaterial.AlphaMode.OPAQUE)
                .setDoubleSided(true);
    }

    private MeshData readVertices() throws IOException {
        int count = file.vertexCount;
        var vertices = new MeshData(Geometry.Primitive.POINTS, new float[count * 3], new int[0]);
        vertices.normals = new float[file.hasNormals ? count * 3 : 0];
        vertices.uv0 = new float[file.hasUvs ? count * 2 : 0];
        var colors = new OffColors();
        for (int vertex = 0; vertex < count; vertex++) {
            readPoint();
            for (int axis = 0; axis < 3; axis++) {
                vertices.positions[vertex * 3 + axis] = origin.relative(axis, point[axis]);
            }
            for (int axis = 0; file.hasNormals && axis < 3; axis++) {
                vertices.normals[vertex * 3 + axis] = (float) file.next();
            }
            freeForm |= file.leftOnLine() > MAX_SPARE_NUMBERS;
            if (file.hasColors) {
                colors.read(
                        file,
                        vertex,
                        file.binary || freeForm ? 4 : Math.max(0, file.leftOnLine() - (file.hasUvs ? 2 : 0)));
            }
            if (file.hasUvs) {
                vertices.uv0[vertex * 2] = (float) file.next();
                vertices.uv0[vertex * 2 + 1] = (float) (1 - file.next());
            }
            if (!freeForm && file.leftOnLine() > 0) {
                spare.add();
                file.skipLine();
            }
        }
        vertices.colors = colors.finish(count, MeshData.PLAIN_GREY, model);
        return vertices;
    }

    private void readPoint() throws IOException {
        for (int axis = 0; axis < file.dimensions; axis++) {
            double value = file.next();
            if (axis < 3) {
                point[axis] = value;
            }
        }
        double weight = file.homogeneous ? file.next() : 1;
        for (int axis = 0; axis < Math.min(3, file.dimensions); axis++) {
            point[axis] /= weight;
        }
    }

    private Faces readFaces(MeshData vertices) throws IOException {
        var corners = new IntList();
        int[] starts = new int[file.faceCount + 1];
        var colors = new OffColors();
        for (int face = 0; face < file.faceCount; face++) {
            for (int n = Faces.index(file.nextWhole()); n > 0; n--) {
                corners.add(Faces.index(file.nextWhole()));
            }
            starts[face + 1] = corners.size();
            if (!freeForm) {
                colors.read(file, face, file.binary ? (int) file.nextWhole() : file.leftOnLine());
            }
        }
        var faces = new Faces(vertices, fromZero(corners.drain()), starts);
        faces.colors = colors.finish(file.faceCount, Float.NaN, model);
        return faces;
    }

    /** Scripts in Matlab and Fortran count the vertices from 1. */
    private int[] fromZero(int[] corners) {
        IntSummaryStatistics range = Arrays.stream(corners).summaryStatistics();
        if (range.getMin() == 1 && range.getMax() == file.vertexCount) {
            model.warn("Its faces name the vertices 1 to " + file.vertexCount
                    + ", so these are counted from 1, not from 0.");
            Arrays.setAll(corners, i -> corners[i] - 1);
        }
        return corners;
    }
}
