package dev.vitrine.asset.internal.assimp;

import dev.vitrine.asset.internal.ImportException;
import dev.vitrine.asset.internal.TextFiles;
import dev.vitrine.asset.internal.assimp.source.Omissions;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lwjgl.assimp.AILogStream;
import org.lwjgl.assimp.AILogStreamCallback;
import org.lwjgl.assimp.AIScene;
import org.lwjgl.assimp.Assimp;
import org.lwjgl.system.MemoryUtil;

/**
 * Listens to Assimp's log during an import, which is where it says what it skips and guesses. A complaint is passed on
 * unless it is known to change nothing in the picture. The log is global, so one import at a time may listen.
 */
final class AssimpLog {
    /** It matters only where a mesh has more than one set. */
    static final String GUESSED_UVS = "Textures that name no set of UVs take the first";

    private static final int MOST_KINDS = 20;

    /** Parts of the complaints that change nothing, or that are warned of elsewhere. */
    private static final List<String> HARMLESS = List.of(
            "BlendDNA:",
            "Skipping TCB animation info",
            "Skipping FOV animation track",
            "No hierarchy information",
            "No material has been found",
            "Encountered unsupported chunk",
            "Unexpected ThumbNailHdrSize",
            "Unexpected effect input mapping",
            "no Definitions dictionary",
            "no GlobalSettings dictionary",
            "source object for incoming Model link",
            "No material specified for subgroup",
            "newer format version",
            "shading mode not recognized",
            "property table (Properties70) not found",
            "object for connection does not exist",
            "no material assigned to mesh",
            "ignoring unrecognized geometry",
            "ignoring empty",
            "encountered mesh with no",
            "duplicate property name",
            "cannot represent",
            "Skipping unknown VMAP/VMAD channel",
            "unknown ENVL subchunk",
            "Unexpected SPAN chunk",
            "Failed to read MD5ANIM",
            "Unknown data object",
            "Unable to find shader record",
            "Orthographic cameras",
            "Unable to find camera",
            "UVs are declared to be 3D",
            "missing data element: UV",
            "additional binormal layer",
            "additional tangent layer",
            "IFC: ",
            "Length of texture file name is zero");

    /** Plain words for the complaints that have a part. */
    private static final Map<String, String> KNOWN = Map.of(
            "unable to determine UV channel", GUESSED_UVS,
            "Unable to resolve reference to instanced node", "Instances of nodes that the file lacks are left out",
            "Unable to find geometry for ID", "Instances of geometry that the file lacks are left out",
            "texture with an unsupported type", "Procedural textures are left out",
            "find a handler for modifier", "Modifiers other than mirror and subdivision are left out",
            "Bone index overflow", "Weights of joints that the file lacks are left out");

    private final Omissions omissions;

    /** The first complaint of each kind, by its words without the names and numbers. */
    private final Map<String, String> kinds = new HashMap<>();

    private AssimpLog(Omissions omissions) {
        this.omissions = omissions;
    }

    /** Runs an import, counts its complaints among the omissions, and returns its scene. */
    static @Nullable AIScene during(Supplier<@Nullable AIScene> importing, Omissions omissions) {
        var log = new AssimpLog(omissions);
        try (AILogStreamCallback callback = AILogStreamCallback.create((line, user) -> log.hear(line));
                AILogStream stream = AILogStream.calloc().callback(callback)) {
            Assimp.aiAttachLogStream(stream);
            try {
                return importing.get();
            } finally {
                Assimp.aiDetachLogStream(stream);
            }
        }
    }

    /** A line is a severity, a thread and a message, as in {@code Warn,  T0: message}. */
    private void hear(long address) {
        String line = TextFiles.decode(MemoryUtil.memByteBufferNT1(address));
        if (!(line.startsWith("Warn") || line.startsWith("Error"))
                || HARMLESS.stream().anyMatch(line::contains)) {
            return;
        }
        omissions.add(KNOWN.entrySet().stream()
                .filter(known -> line.contains(known.getKey()))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElseGet(() -> quote(ImportException.clause(line.substring(line.indexOf(':') + 1)))));
    }

    private String quote(String message) {
        String kind = message.replaceAll("\"[^\"]*\"|`[^`]*`|'[^']*'|0x\\p{XDigit}+|\\d", "");
        if (kinds.size() >= MOST_KINDS && !kinds.containsKey(kind)) {
            return "The importer has further complaints";
        }
        return kinds.computeIfAbsent(kind, unused -> "The picture may be wrong where the importer reports: " + message);
    }
}
