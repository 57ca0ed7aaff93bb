package dev.vitrine.asset;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes one triangle, given as nine numbers with spaces between, in the formats that only Assimp reads. */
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
            case "ifc" -> ifc("$", corners, "0. 0. 0.", "$", "0. 0. 0.");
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

    /** The triangle is a wall that stands at {@code wall} on a site, whose X axis is {@code siteX}, or "$". */
    static String ifc(String unitPrefix, String corners, String site, String siteX, String wall) {
        return """
                ISO-10303-21;
                HEADER;
                FILE_SCHEMA(('IFC2X3'));
                ENDSEC;
                DATA;
                #1=IFCPROJECT('p',#2,'p',$,$,$,$,(#3),#4);
                #2=IFCOWNERHISTORY($,$,$,.ADDED.,$,$,$,0);
                #3=IFCGEOMETRICREPRESENTATIONCONTEXT($,'Model',3,1.E-05,#6,$);
                #4=IFCUNITASSIGNMENT((#5));
                #5=IFCSIUNIT(*,.LENGTHUNIT.,%s,.METRE.);
                #6=IFCAXIS2PLACEMENT3D(#7,$,$);
                #7=IFCCARTESIANPOINT((0.,0.,0.));
                #10=IFCSITE('s',#2,'site',$,$,#11,$,$,.ELEMENT.,$,$,$,$,$);
                #11=IFCLOCALPLACEMENT($,#12);
                #12=IFCAXIS2PLACEMENT3D(#13,$,%s);
                #13=IFCCARTESIANPOINT((%s));
                #14=IFCDIRECTION((%s));
                #20=IFCWALL('w',#2,'the wall''s name; /* (#1) */',$,$,#21,#24,$);
                #21=IFCLOCALPLACEMENT(#11,#22);
                #22=IFCAXIS2PLACEMENT3D(#23,$,$);
                #23=IFCCARTESIANPOINT((%s));
                #24=IFCPRODUCTDEFINITIONSHAPE($,$,(#25));
                #25=IFCSHAPEREPRESENTATION(#3,'Body','Brep',(#26));
                #26=IFCFACETEDBREP(#27);
                #27=IFCCLOSEDSHELL((#28));
                #28=IFCFACE((#29));
                #29=IFCFACEOUTERBOUND(#30,.T.);
                #30=IFCPOLYLOOP((#31,#32,#33));
                #40=IFCRELAGGREGATES('a',#2,$,$,#1,(#10));
                #41=IFCRELCONTAINEDINSPATIALSTRUCTURE('c',#2,$,$,(#20),#10);
                """.formatted(
                                unitPrefix,
                                siteX.equals("$") ? "$" : "#14",
                                site.replace(' ', ','),
                                siteX.equals("$") ? "1.,0.,0." : siteX.replace(' ', ','),
                                wall.replace(' ', ','))
                + """
                #31=IFCCARTESIANPOINT((%s,%s,%s));
                #32=IFCCARTESIANPOINT((%s,%s,%s));
                #33=IFCCARTESIANPOINT((%s,%s,%s));
                ENDSEC;
                END-ISO-10303-21;
                """.formatted((Object[]) corners.split(" ", -1));
    }

    /** A record of binary FBX. Its values are strings, longs, ints, doubles and arrays, and then its children. */
    private record Item(String name, List<Object> parts) {
        Item(String name, Object... parts) {
            this(name, List.of(parts));
        }

        void write(ByteBuffer out, int word) {
            int start = out.position();
            out.position(start + 3 * word).put((byte) name.length()).put(name.getBytes(UTF_8));
            int first = out.position();
            List<Object> values =
                    parts.stream().filter(part -> !(part instanceof Item)).toList();
            values.forEach(value -> put(out, value));
            out.putInt(start + word, values.size()).putInt(start + 2 * word, out.position() - first);
            parts.stream().skip(values.size()).forEach(child -> ((Item) child).write(out, word));
            out.position(out.position() + (values.size() < parts.size() ? 3 * word + 1 : 0));
            out.putInt(start, out.position());
        }

        private static void put(ByteBuffer out, Object value) {
            if (value instanceof String text) {
                out.put((byte) 'S').putInt(text.length()).put(text.getBytes(UTF_8));
            } else if (value instanceof Long number) {
                out.put((byte) 'L').putLong(number);
            } else if (value instanceof Integer number) {
                out.put((byte) 'I').putInt(number);
            } else if (value instanceof Double number) {
                out.put((byte) 'D').putDouble(number);
            } else if (value instanceof int[] numbers) {
                out.put((byte) 'i').putInt(numbers.length).putInt(0).putInt(numbers.length * 4);
                Arrays.stream(numbers).forEach(out::putInt);
            } else if (value instanceof double[] numbers) {
                ByteBuffer plain = ByteBuffer.allocate(numbers.length * 8).order(ByteOrder.LITTLE_ENDIAN);
                plain.asDoubleBuffer().put(numbers);
                var deflater = new Deflater();
                deflater.setInput(plain);
                deflater.finish();
                byte[] packed = new byte[256];
                int length = deflater.deflate(packed);
                deflater.end();
                out.put((byte) 'd')
                        .putInt(numbers.length)
                        .putInt(1)
                        .putInt(length)
                        .put(packed, 0, length);
            }
        }
    }

    static byte[] binaryFbx(int version, String corners, double x) {
        double[] numbers = Stream.of(corners.split(" ", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
        var mesh = new Item(
                "Geometry",
                2L,
                "\0\1Geometry",
                "Mesh",
                new Item("Vertices", numbers),
                new Item("PolygonVertexIndex", new int[] {0, 1, -3}));
        var position = new Item("P", "Lcl Translation", "Lcl Translation", "", "A", x, 0.0, 0.0);
        var node = new Item(
                "Model", 1L, "part\0\1Model", "Mesh", new Item("Version", 232), new Item("Properties70", position));
        ByteBuffer out = ByteBuffer.allocate(2000).order(ByteOrder.LITTLE_ENDIAN);
        out.put("Kaydara FBX Binary  \0\u001a\0".getBytes(UTF_8)).putInt(version);
        Stream.of(
                        new Item("FBXHeaderExtension", new Item("FBXVersion", version)),
                        new Item("Objects", mesh, node),
                        new Item("Connections", new Item("C", "OO", 1L, 0L), new Item("C", "OO", 2L, 1L)))
                .forEach(item -> item.write(out, version >= 7500 ? 8 : 4));
        return out.array();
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
