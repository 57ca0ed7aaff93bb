package dev.vitrine.asset.internal.assimp;

import dev.vitrine.asset.ModelFormat;
import dev.vitrine.asset.internal.CadFormats;
import dev.vitrine.asset.internal.Signatures;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The formats that are left to Assimp, and how each begins. Assimp is told a format by its extension. */
final class AssimpFormats {
    /** Where several signatures fit, the first counts. */
    private static final List<Entry> ENTRIES = List.of(
            new Entry(
                    "Autodesk FBX",
                    "fbx",
                    "Kaydara FBX Binary|\\s*; FBX \\d|(\\s*+;[^\\r\\n]*+)*+\\s*FBXHeaderExtension:"),
            new Entry("Collada", "dae", "\\s*<.*<COLLADA|\\s*<COLLADA"),
            new Entry("Industry Foundation Classes", "ifc", null),
            new Entry("DirectX", "x", "(?i)\\s*xof 03"),
            new Entry("3D Studio", "3ds", "MM....(\\x02\\x00\\x0a\\x00|==)"),
            new Entry("AC3D", "ac", "\\s*AC3D"),
            new Entry("Valve SMD", "smd", "\\s*version 1\\s+nodes\\s"),
            new Entry("3ds Max ASCII export", "ase", "\\s*\\*3DSMAX_ASCIIEXPORT"),
            new Entry("Doom 3 mesh", "md5mesh", "\\s*MD5Version\\s"),
            new Entry("Quake II", "md2", "IDP2"),
            new Entry("Quake III", "md3", "IDP3"),
            new Entry("MilkShape 3D", "ms3d", "MS3D0{6}"),
            new Entry("Blitz3D", "b3d", "BB3D"),
            new Entry("Inter-Quake Model", "iqm", "INTERQUAKEMODEL"),
            new Entry("Blender", "blend", "BLENDER[-_][vV]"),
            new Entry("LightWave object", "lwo", "FORM....(LWO[B2]|LXOB)"),
            new Entry("Biovision motion capture", "bvh", "(?i)\\s*HIERARCHY\\s"),
            new Entry("LightWave scene", "lws", null),
            new Entry("MikuMikuDance (untried)", "pmx", null),
            new Entry("Modo", "lxo", null),
            new Entry("OpenGEX", "ogex", null),
            new Entry("trueSpace", "cob", null));

    private record Entry(
            String name, String extension, @Nullable String signature) {}

    /** The application's process only lists the formats, so the patterns are compiled when first used. */
    private static final class Patterns {
        static final Map<String, Pattern> BY_EXTENSION = new LinkedHashMap<>();

        static {
            for (Entry entry : ENTRIES) {
                if (entry.signature != null) {
                    BY_EXTENSION.put(entry.extension, Pattern.compile(entry.signature, Pattern.DOTALL));
                }
            }
        }
    }

    private AssimpFormats() {}

    static List<ModelFormat> all() {
        var formats = new ArrayList<ModelFormat>();
        for (Entry entry : ENTRIES) {
            formats.add(new ModelFormat(entry.name, entry.extension));
        }
        return formats;
    }

    /** Returns the extension of the format whose signature the text of a file's header has. */
    static Optional<String> identify(String text) {
        if (CadFormats.ifcSchema(text).isPresent()) {
            return Optional.of("ifc");
        }
        String start = Signatures.start(text);
        for (Map.Entry<String, Pattern> format : Patterns.BY_EXTENSION.entrySet()) {
            if (format.getValue().matcher(start).lookingAt()) {
                return Optional.of(format.getKey());
            }
        }
        return Optional.empty();
    }
}
