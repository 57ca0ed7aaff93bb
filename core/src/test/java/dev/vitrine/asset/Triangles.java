package dev.vitrine.asset;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes one triangle, given as nine numbers with spaces between, in several formats. */
final class Triangles {
    private Triangles() {}

    static String text(String type, String corners) {
        Object[] numbers = corners.split(" ", -1);
        return switch (type) {
            case "dae" ->
                MorphTargetsTest.collada(
                        MorphTargetsTest.colladaTriangle("part", corners),
                        "",
                        "<node id=\"n\"><instance_geometry url=\"#part\"/></node>");
            case "fbx" -> fbx(corners, "0 0 0");
            case "x" ->
                "xof 0303txt 0032\nFrame a {\nMesh m {\n3;\n%s;%s;%s;,\n%s;%s;%s;,\n%s;%s;%s;;\n1;\n3;0,1,2;;\n}\n}\n"
                        .formatted(numbers);
            default ->
                "0 SECTION 2 ENTITIES 0 3DFACE 8 0 10 %s 20 %s 30 %s 11 %s 21 %s 31 %s 12 %s 22 %s 32 %s 13 %7$s 23 %8$s 33 %9$s 0 ENDSEC 0 EOF "
                        .formatted(numbers)
                        .replace(' ', '\n');
        };
    }

    /** Shows the triangle at each position, in nodes of one name. */
    static String fbx(String corners, String... positions) {
        var nodes = new StringBuilder();
        var links = new StringBuilder();
        for (int i = 0; i < positions.length; i++) {
            nodes.append("""
                    Model: 1%s, "Model::part", "Mesh" {
                    Version: 232
                    Properties70: {
                    P: "Lcl Translation", "Lcl Translation", "", "A",%s
                    }
                    }
                    """.formatted(i, positions[i].replace(' ', ',')));
            links.append("C: \"OO\",1%1$s,0\nC: \"OO\",2,1%1$s\n".formatted(i));
        }
        return """
                ; FBX 7.4.0 project file
                FBXHeaderExtension: {
                FBXVersion: 7400
                }
                Objects: {
                Geometry: 2, "Geometry::", "Mesh" {
                Properties70: {
                }
                Vertices: *9 {
                a: %s
                }
                PolygonVertexIndex: *3 {
                a: 0,1,-3
                }
                }
                %s}
                Connections: {
                %s}
                """.formatted(corners.replace(' ', ','), nodes, links);
    }

    static byte[] binaryFbx(int version, String corners, double x) {
        double[] numbers = Stream.of(corners.split(" ", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
        var mesh = new FbxItem(
                "Geometry",
                2L,
                "\0\1Geometry",
                "Mesh",
                new FbxItem("Vertices", numbers),
                new FbxItem("PolygonVertexIndex", new int[] {0, 1, -3}));
        var position = new FbxItem("P", "Lcl Translation", "Lcl Translation", "", "A", x, 0.0, 0.0);
        var node = new FbxItem(
                "Model",
                1L,
                "part\0\1Model",
                "Mesh",
                new FbxItem("Version", 232),
                new FbxItem("Properties70", position));
        return FbxItem.binary(
                version,
                List.of(
                        new FbxItem("Objects", mesh, node),
                        new FbxItem("Connections", new FbxItem("C", "OO", 1L, 0L), new FbxItem("C", "OO", 2L, 1L))));
    }

    /** Returns a 3MF file of one triangle, which its build moves. */
    static byte[] threeMf(String corners, String shift) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(bytes)) {
            zip.putNextEntry(new ZipEntry("_rels/.rels"));
            zip.write("""
                    <Relationships><Relationship Target="/3D/3dmodel.model" Id="r"
                    Type="http://schemas.microsoft.com/3dmanufacturing/2013/01/3dmodel"/></Relationships>
                    """.getBytes(UTF_8));
            zip.putNextEntry(new ZipEntry("3D/3dmodel.model"));
            String vertices = corners.replaceAll("(\\S+) (\\S+) (\\S+)", "<vertex x=\"$1\" y=\"$2\" z=\"$3\"/>");
            zip.write("""
                    <model><resources><object name="part" id="7" type="model"><mesh><vertices>%s</vertices>
                    <triangles><triangle v1="0" v2="1" v3="2"/></triangles></mesh></object></resources>
                    <build><item objectid="7" transform="1 0 0 0 1 0 0 0 1 %s"/></build></model>
                    """.formatted(vertices, shift).getBytes(UTF_8));
        }
        return bytes.toByteArray();
    }
}
