package dev.vitrine.asset.internal.scan;

import dev.vitrine.asset.LoadException.Kind;
import dev.vitrine.asset.ModelBuilder;
import dev.vitrine.asset.internal.ImportException;
import dev.vitrine.asset.internal.LocalOrigin;
import dev.vitrine.asset.internal.MeshData;
import dev.vitrine.asset.internal.WarningCounter;
import dev.vitrine.asset.internal.scan.PlyFile.Element;
import dev.vitrine.scene.Geometry;

/** Reads the vertices of a PLY file. */
final class PlyVertices {
    private PlyVertices() {}

    /** Returns the vertices with no indices, and with sRGB colours. */
    static MeshData read(PlyFile file, Element element, LocalOrigin origin, ModelBuilder model) {
        int[] position = Element.all(element.find("x"), element.find("y"), element.find("z"));
        int[] normal = Element.all(
                element.find("nx", "normal_x"), element.find("ny", "normal_y"), element.find("nz", "normal_z"));
        int[] uv = Element.all(
                element.find("s", "u", "texture_u", "texture_s"), element.find("t", "v", "texture_v", "texture_t"));
        if (position.length == 0) {
            throw element.find("packed_position") >= 0
                    ? new ImportException(
                            Kind.UNSUPPORTED,
                            "compressed Gaussian splats are not supported; export it as an uncompressed PLY")
                    : ImportException.damaged("its vertices have no x, y and z");
        }
        int count = element.count();
        var vertices = new MeshData(Geometry.Primitive.POINTS, new float[count * 3], new int[0]);
        vertices.normals = new float[count * normal.length];
        vertices.uv0 = new float[count * uv.length];
        var colors = new PlyColors(element);
        double[] row = new double[element.properties().size()];
        for (int vertex = 0; vertex < count; vertex++) {
            file.read(element, row);
            for (int i = 0; i < 3; i++) {
                vertices.positions[vertex * 3 + i] = origin.relative(i, row[position[i]]);
            }
            for (int i = 0; i < normal.length; i++) {
                vertices.normals[vertex * 3 + i] = (float) row[normal[i]];
            }
            if (uv.length > 0) {
                vertices.uv0[vertex * 2] = (float) row[uv[0]];
                vertices.uv0[vertex * 2 + 1] = (float) (1 - row[uv[1]]);
            }
            colors.read(vertex, row);
        }
        vertices.colors = colors.finish(model);
        if (PlyColors.areOfSplats(element)) {
            var splats = new WarningCounter(
                    "Gaussian splat is shown as a point of its mean colour, without its size and opacity",
                    "Gaussian splats are shown as points of their mean colours, without their sizes and opacities");
            splats.addMany(count);
            splats.report(model);
            // Their normals are mere zeros.
            vertices.normals = new float[0];
        }
        return vertices;
    }
}
