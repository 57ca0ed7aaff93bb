package dev.vitrine.asset.internal;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Tells a model's format by its content, and by its name only where the content does not say. */
public final class Signatures {
    public static final List<String> EXTENSIONS = List.of(
            "3ds", "3mf", "ac", "amf", "ase", "b3d", "blend", "bvh", "cob", "dae", "dxf", "fbx", "glb", "gltf", "ifc",
            "iqm", "lwo", "lws", "lxo", "md2", "md3", "md5mesh", "ms3d", "obj", "off", "ogex", "ply", "pmx", "smd",
            "stl", "vrm", "x", "x3d", "zae", "zip");

    /** A file that has one of these names but lacks the format's signs is in another format. */
    private static final Set<String> SIGNED = Set.of("", "obj", "ply", "glb", "gltf", "fbx", "dae", "3mf", "off");

    private static final int HEAD_BYTES = 4096;
    private static final int MOST_STL_SLACK = 4096;
    private static final String EXPORT = "; export it as glTF, FBX, OBJ, STL or PLY";

    private static final List<Sign> FORMATS = List.of(
            new Sign("glTF[\\x01\\x02]\\x00", "glb"),
            new Sign("\\s*\\{\\s*\"", "gltf"),
            new Sign("(?i)\\s*ply\\s+(format|comment|obj_info)\\s", "ply"),
            new Sign("Kaydara FBX Binary|\\s*; FBX \\d|(\\s*+;[^\\r\\n]*+)*+\\s*FBXHeaderExtension:", "fbx"),
            new Sign("PK\\x03\\x04", "zip"),
            new Sign("\\s*<.*<COLLADA|\\s*<COLLADA", "dae"),
            new Sign("(?i)\\s*solid\\b[^\\x00]*\\bfacet\\s+normal\\s", "stl"),
            new Sign("(?i)\\s*ISO-10303-21;.*FILE_SCHEMA\\s*\\(\\s*\\(\\s*'IFC", "ifc"),
            new Sign("(?i)\\s*xof 03", "x"),
            new Sign("(?i)\\s*(999\\s[^\\x00]*?)?0\\s+SECTION\\s+2\\s|AutoCAD Binary DXF", "dxf"),
            new Sign("MM....(\\x02\\x00\\x0a\\x00|==)", "3ds"),
            new Sign("\\s*(<.*)?<X3D\\b", "x3d"),
            new Sign("\\s*(<.*)?<amf\\b", "amf"),
            new Sign("\\s*AC3D", "ac"),
            new Sign("\\s*version 1\\s+nodes\\s", "smd"),
            new Sign("\\s*\\*3DSMAX_ASCIIEXPORT", "ase"),
            new Sign("\\s*MD5Version\\s", "md5mesh"),
            new Sign("IDP2", "md2"),
            new Sign("IDP3", "md3"),
            new Sign("MS3D0{6}", "ms3d"),
            new Sign("BB3D", "b3d"),
            new Sign("INTERQUAKEMODEL", "iqm"),
            new Sign("BLENDER[-_][vV]", "blend"),
            new Sign("FORM....(LWO[B2]|LXOB)", "lwo"),
            new Sign("(?i)\\s*HIERARCHY\\s", "bvh"),
            new Sign("(?i)\\s*C?N?OFF\\s", "off"));

    private static final List<Sign> PLACEHOLDERS = List.of(
            new Sign(
                    "version https://git-lfs",
                    "a Git LFS pointer, not the file itself; fetch that with 'git lfs pull'"),
            new Sign(
                    "(?i)\\s*(<\\?xml[^>]*>\\s*)?(<!--.*?-->\\s*)?<(!doctype html|html|head|body)\\b",
                    "a web page (HTML), not the file itself; download the raw file instead"),
            new Sign(
                    "(?i)\\s*((<\\?xml[^>]*>\\s*)?<Error>|([45]\\d\\d:? )?(not found|forbidden|unauthorized|access denied)\\s*$)",
                    "a web server's error message, not the file itself; download it again"));

    private static final List<Sign> NOT_MODELS = List.of(
            new Sign(
                    "\\x89PNG|\\xff\\xd8\\xff|GIF8[79]a",
                    "it is a picture, not a supported 3D model; choose a model file"),
            new Sign("%PDF-", "it is a PDF document, not a supported 3D model; choose a model file"),
            new Sign(
                    "\\x00\\x05\\x16\\x07",
                    "it holds macOS's notes on a file, not a model; choose the file without '._'"),
            new Sign(
                    "Rar!\\x1a|7z\\xbc\\xaf|\\x1f\\x8b\\x08",
                    "it is an archive of a kind that is not supported; unpack it first"));

    private static final Pattern OBJ_VERTEX = Pattern.compile("(?m)^[ \\t]*v([ \\t]+[-+.,\\deE]+){3}");

    private record Sign(Pattern start, String meaning) {
        Sign(String start, String meaning) {
            this(Pattern.compile(start, Pattern.DOTALL), meaning);
        }
    }

    private Signatures() {}

    /** Returns the extension that a file with this content should have, or refuses what is no model. */
    public static String identify(String name, ByteBuffer content) {
        String head = FileBytes.latin1(content, afterComments(content), HEAD_BYTES);
        String extension = FileBytes.extension(name);
        if (!TextFiles.trim(content).hasRemaining()) {
            boolean zeros = head.indexOf(0) >= 0;
            throw new ImportException(
                    "it is empty" + (zeros ? ", with nothing but zeros" : "") + "; copy or export it again");
        }
        if (isBinaryStl(content)) {
            return "stl";
        }
        placeholder(content)
                .map(what -> "it is " + what)
                .or(() -> meaning(NOT_MODELS, head))
                .ifPresent(reason -> {
                    throw new ImportException(reason);
                });
        Optional<String> known = meaning(FORMATS, head);
        if (known.isPresent()) {
            return known.get();
        } else if (SIGNED.contains(extension) && isBinaryStl(content, MOST_STL_SLACK)) {
            return "stl";
        } else if (head.trim().indexOf(0) < 0 && OBJ_VERTEX.matcher(head).find()) {
            return "obj";
        } else if (EXTENSIONS.contains(extension)) {
            return extension;
        }
        throw new ImportException(
                extension.isEmpty()
                        ? "its format is not supported" + EXPORT
                        : "the format ." + ImportException.clause(extension) + " is not supported" + EXPORT);
    }

    /** The header of a binary STL may say anything, but its count of triangles gives its length. */
    public static boolean isBinaryStl(ByteBuffer content) {
        return isBinaryStl(content, 0);
    }

    private static boolean isBinaryStl(ByteBuffer content, int mostSlack) {
        long triangles = content.limit() > 84 ? content.getInt(80) : 0;
        long slack = content.limit() - 84 - 50 * triangles;
        return triangles > 0 && slack >= 0 && slack <= mostSlack;
    }

    /** Returns where the first line that is no '#' comment starts: a licence may fill many. */
    private static int afterComments(ByteBuffer content) {
        int at = 0;
        for (boolean comment = false; at < content.limit() && content.get(at) != 0; at++) {
            byte next = content.get(at);
            comment = next == '#' || (comment && next != '\n' && next != '\r');
            if (!comment && " \t\r\n".indexOf(next) < 0) {
                return at;
            }
        }
        return 0;
    }

    /** Says what a download or a checkout left under a file's name in place of the file, if it did. */
    public static Optional<String> placeholder(ByteBuffer content) {
        return meaning(PLACEHOLDERS, FileBytes.latin1(content, 0, HEAD_BYTES));
    }

    private static Optional<String> meaning(List<Sign> signs, String head) {
        return signs.stream()
                .filter(sign -> sign.start.matcher(head).lookingAt())
                .map(Sign::meaning)
                .findFirst();
    }
}
