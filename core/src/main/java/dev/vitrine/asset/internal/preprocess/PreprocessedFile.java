package dev.vitrine.asset.internal.preprocess;

import dev.vitrine.asset.ModelBuilder;
import dev.vitrine.asset.ModelInput;
import dev.vitrine.asset.internal.BuilderAccess;
import dev.vitrine.asset.internal.LocalOrigin;
import dev.vitrine.asset.internal.MemoryBudget;
import dev.vitrine.asset.internal.TextFiles;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.joml.Matrix4d;
import org.joml.Vector2fc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** A file as Assimp is to read it, and what was taken out of it and has to be put back into the scene. */
public final class PreprocessedFile {
    /** Stands for a space in a name where Assimp would end the name at one. */
    public static final char SPACE = '\u001f';

    /** Formats that have Z up by definition, and that Assimp does not turn. */
    private static final Set<String> Z_UP = Set.of("3mf", "amf", "blend");

    /** The origin of a file that is moved as a whole, on the file's own axes. */
    final Vector3d offset = new Vector3d();

    /** Where each moved mesh belongs, by the name that Assimp gives it. */
    final Map<String, Vector3dc> origins = new HashMap<>();

    /** The rest weights of each Collada mesh that morphs, by the same name. */
    final Map<String, float[]> weights = new HashMap<>();

    /** Where every mesh belongs, if all were moved alike. */
    final Vector3d sharedOrigin = new Vector3d();

    final MemoryBudget budget;

    private final MtlText materials;
    private final Map<String, List<Vector3dc>> positions = new HashMap<>();
    private final String type;
    private final ByteBuffer content;

    /** A material's picture, with the offset and scale of its UVs. */
    public record Picture(String file, Vector2fc offset, Vector2fc scale) {}

    /** Takes a file whose format has the extension {@code type}, and refuses one that is cut short. */
    public PreprocessedFile(String type, ByteBuffer file, ModelInput input, ModelBuilder model) {
        this.type = type;
        budget = BuilderAccess.get().budget(model);
        materials = new MtlText(input, model);
        ByteBuffer whole = file;
        var origin = new LocalOrigin();
        content = switch (type) {
            case "obj" -> ObjText.rewrite(whole, origin, materials);
            case "off" -> PlainText.off(whole, origin);
            case "3mf" -> PrintFiles.threeMf(whole, this);
            case "amf" -> PrintFiles.amf(Numbers.plain(whole));
            default -> whole;
        };
        offset.add(origin.get());
    }

    public ByteBuffer content() {
        return content;
    }

    /** Returns the material library of an OBJ file, which is the only other file that Assimp needs for one. */
    public Optional<ByteBuffer> library(String name) {
        return name.endsWith(MtlText.NAME) ? Optional.of(materials.gather()) : Optional.empty();
    }

    /** Returns what a picture's name in that library stands for; for any other name, {@code null}. */
    public @Nullable Picture picture(String name) {
        return materials.pictures.get(name);
    }

    /** Returns the transform of the whole scene. */
    public Matrix4d placement() {
        return new Matrix4d().translation(offset).rotateX(Z_UP.contains(type) ? -Math.PI / 2 : 0);
    }

    /** Returns where a mesh belongs in its node. */
    public Vector3d origin(String mesh) {
        return new Vector3d(origins.getOrDefault(mesh, sharedOrigin));
    }

    public float[] restWeights(String mesh, int targets) {
        return Arrays.copyOf(weights.getOrDefault(mesh, new float[0]), targets);
    }

    void noteOrigin(String mesh, LocalOrigin origin) {
        origins.put(TextFiles.decodeBytes(mesh), origin.get());
    }

    void notePosition(String node, Vector3dc position) {
        if (position.length() >= LocalOrigin.SURVEY) {
            positions.computeIfAbsent(node, unused -> new ArrayList<>()).add(position);
        }
    }

    /** Gives a node's transform back the digits of its position that Assimp has rounded off. Call once for a node. */
    public Matrix4d restorePosition(String node, Matrix4d transform) {
        if (positions.isEmpty()) {
            return transform;
        }
        Vector3d rounded = transform.getTranslation(new Vector3d());
        // Assimp numbers the FBX nodes that share a name.
        List<Vector3dc> stated =
                positions.getOrDefault(node, positions.getOrDefault(node.replaceFirst("\\d{3}$", ""), List.of()));
        for (int i = 0; i < stated.size(); i++) {
            if (stated.get(i).equals(rounded, 2 * Math.ulp((float) rounded.length()))) {
                return transform.setTranslation(stated.size() > 1 ? stated.remove(i) : stated.get(i));
            }
        }
        return transform;
    }
}
