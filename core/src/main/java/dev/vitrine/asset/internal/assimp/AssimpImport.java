package dev.vitrine.asset.internal.assimp;

import static java.util.Objects.requireNonNull;
import static org.lwjgl.system.MemoryUtil.memUTF8Safe;

import dev.vitrine.asset.LoadException.Kind;
import dev.vitrine.asset.ModelBuilder;
import dev.vitrine.asset.ModelInput;
import dev.vitrine.asset.internal.BuilderAccess;
import dev.vitrine.asset.internal.CadFormats;
import dev.vitrine.asset.internal.FileBytes;
import dev.vitrine.asset.internal.ImportException;
import dev.vitrine.asset.internal.MemoryBudget;
import dev.vitrine.asset.internal.assimp.collada.ColladaFile;
import dev.vitrine.asset.internal.assimp.fbx.FbxFile;
import dev.vitrine.asset.internal.assimp.source.BvhFile;
import dev.vitrine.asset.internal.assimp.source.MinorFormats;
import dev.vitrine.asset.internal.assimp.source.NumberSpellings;
import dev.vitrine.asset.internal.assimp.source.Omissions;
import dev.vitrine.asset.internal.assimp.source.PreparedFile;
import dev.vitrine.asset.internal.assimp.source.TruncationCheck;
import dev.vitrine.asset.internal.assimp.source.XFile;
import dev.vitrine.asset.internal.load.ImportMonitor;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lwjgl.assimp.AIPropertyStore;
import org.lwjgl.assimp.AIScene;
import org.lwjgl.assimp.Assimp;

/** Runs Assimp on one file. */
public final class AssimpImport {
    /** Assimp keeps its last error in a global. */
    private static final Object IMPORTING = new Object();

    private static final int STEPS = Assimp.aiProcess_Triangulate
            | Assimp.aiProcess_JoinIdenticalVertices
            | Assimp.aiProcess_SortByPType
            | Assimp.aiProcess_GenUVCoords;

    private static final long BASE_MEMORY = 1L << 30;
    private static final long MEMORY_PER_FILE_BYTE = 300;

    private static volatile long memoryAllowance = Long.MAX_VALUE;

    private AssimpImport() {}

    /** Returns how much native memory the running import may take: more, and a header has lied about a count. */
    public static long memoryAllowance() {
        return memoryAllowance;
    }

    /** Loads the native library. */
    public static void warmUp() {
        Assimp.aiGetVersionMajor();
    }

    /** Reads {@code content}, whose format has the extension {@code type}, into {@code model}. */
    static void read(String type, ByteBuffer content, ModelInput input, ModelBuilder model) {
        PreparedFile file = prepare(type, content, model);
        String name = FileBytes.stem(input.name()) + "." + type;
        AIScene scene;
        memoryAllowance = BASE_MEMORY + MEMORY_PER_FILE_BYTE * content.limit();
        try {
            scene = run(
                    name,
                    file.omissions,
                    raw -> {
                        file.firstUvSet = VertexSets.closeGaps(raw);
                        return Assimp.aiApplyPostProcessing(raw, STEPS);
                    },
                    other -> other.equals(name) ? Optional.of(file.content) : companion(other, input, model));
        } finally {
            memoryAllowance = Long.MAX_VALUE;
        }
        try {
            model.progress(ImportMonitor.PARSED);
            new AssimpScene(scene, file, model).read();
        } finally {
            Assimp.aiReleaseImport(scene);
        }
    }

    private static PreparedFile prepare(String type, ByteBuffer content, ModelBuilder model) {
        MemoryBudget budget = BuilderAccess.get().budget(model);
        var file = new PreparedFile(type, TruncationCheck.requireComplete(type, content));
        switch (type) {
            case "fbx" -> FbxFile.prepare(file, budget);
            case "dae" -> ColladaFile.prepare(file, budget);
            case "x" -> XFile.prepare(file);
            case "bvh" -> BvhFile.prepare(file);
            case "ifc" -> prepareIfc(file, model);
            default -> MinorFormats.prepare(file);
        }
        return file;
    }

    /** Assimp gets an IFC file only where the CAD plug-in is absent. */
    private static void prepareIfc(PreparedFile file, ModelBuilder model) {
        String schema = CadFormats.ifcSchema(FileBytes.latin1(file.content, 0, FileBytes.HEAD_BYTES))
                .orElse("IFC2X3");
        if (!schema.startsWith("IFC2")) {
            throw CadFormats.needsPlugin("an " + ImportException.clause(schema) + " file");
        }
        model.warn("Without " + CadFormats.ARTIFACT + ", hollow profiles, openings and some other shapes of an IFC file"
                + " may be wrong or missing; add that artifact.");
        file.content = NumberSpellings.plain(file.content);
        file.metersPerUnit = 1;
    }

    /** Returns a scene that the caller releases, and counts Assimp's complaints among the omissions. */
    static AIScene run(
            String name,
            Omissions omissions,
            Function<AIScene, @Nullable AIScene> postProcess,
            Function<String, Optional<ByteBuffer>> source) {
        AIPropertyStore settings = requireNonNull(Assimp.aiCreatePropertyStore());
        // With pivots as nodes of their own, a clip from one file would not find its joints in another.
        Assimp.aiSetImportPropertyInteger(settings, Assimp.AI_CONFIG_IMPORT_FBX_PRESERVE_PIVOTS, 0);
        try (var files = new AssimpFiles(source)) {
            synchronized (IMPORTING) {
                AIScene scene = AssimpLog.during(
                        () -> {
                            AIScene raw = Assimp.aiImportFileExWithProperties(name, 0, files.io, settings);
                            return raw == null ? null : postProcess.apply(raw);
                        },
                        omissions);
                if (scene == null) {
                    files.rethrow();
                    throw explain(Objects.toString(memUTF8Safe(Assimp.naiGetErrorString()), ""));
                }
                return scene;
            }
        } finally {
            Assimp.aiReleasePropertyStore(settings);
        }
    }

    private static ImportException explain(String error) {
        String lower = error.toLowerCase(Locale.ROOT);
        if (lower.contains("no suitable reader")) {
            return new ImportException(
                    Kind.UNSUPPORTED,
                    "its content is not of a supported 3D format; export it as glTF, FBX, OBJ or STL");
        }
        if (lower.contains("old format version")) {
            return new ImportException(
                    Kind.UNSUPPORTED,
                    "its FBX version, from before 2011, is not supported; export it as a later FBX or as glTF");
        }
        if (lower.contains("no meshes") || lower.contains("no data blocks")) {
            return ImportException.nothingToShow();
        }
        boolean ended = Pattern.compile("\\beof\\b|end of (file|stream)|too small|unexpected end|no objects dictionary")
                .matcher(lower)
                .find();
        return ended
                ? ImportException.cutShort(error)
                : ImportException.damaged(error.isBlank() ? "it has no scene" : error);
    }

    private static Optional<ByteBuffer> companion(String name, ModelInput input, ModelBuilder model) {
        Optional<ModelInput> file = input.find(name);
        try {
            return file.isEmpty() ? Optional.empty() : Optional.of(file.get().bytes());
        } catch (IOException e) {
            model.warn("The file " + ImportException.clause(name) + " is left out: it cannot be read.");
            return Optional.empty();
        }
    }
}
