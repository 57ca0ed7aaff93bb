package dev.vitrine.asset.internal.assimp.source;

import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * A file as Assimp is to read it, and what has to be put back into the scene that Assimp makes of it. The code that
 * knows the file's format fills it, before the import.
 */
public final class PreparedFile {
    /** Stands for a space in a name where Assimp would end the name at one. */
    public static final char SPACE = '\u001f';

    /** The extension of the file's format. */
    public final String type;

    public ByteBuffer content;

    /** What stands for Assimp's root. Its properties are those of the whole file. */
    public SourceNode root = new SourceNode("");

    /** Nodes by the names that Assimp gives them, for where its tree has another shape than {@link #root}'s. */
    public final Map<String, SourceNode> nodesByName = new HashMap<>();

    /** Where each mesh that was moved to zero belongs, by the name that Assimp gives it. */
    public final Map<String, Vector3dc> origins = new HashMap<>();

    /** Where every mesh belongs, if all were moved alike. */
    public final Vector3d sharedOrigin = new Vector3d();

    /** The weight at rest of a morph target, by its mesh's name, its own name and its number. */
    public RestWeights restWeights = (mesh, target, index) -> 0;

    public List<String> clipNames = List.of();

    /** What a length of 1 is after Assimp's scaling, in metres; 0 if the file does not tell. */
    public double metersPerUnit;

    /** Whether the file has Z up and Assimp does not turn it. */
    public boolean zUp;

    /** Whether Assimp smooths the normals across every edge, whatever the file says, so that they are better made anew. */
    public boolean overSmoothed;

    /** The number by which the materials name the first set of UVs. It is known only after the import. */
    public int firstUvSet;

    /** A clause for what each of the file's materials loses; empty if there is nothing. */
    public String materialLoss = "";

    public final Omissions omissions = new Omissions();

    /** Looks up stored morph weights. The names are those that Assimp gives. */
    @FunctionalInterface
    public interface RestWeights {
        float of(String mesh, String target, int index);
    }

    public PreparedFile(String type, ByteBuffer content) {
        this.type = type;
        this.content = content;
    }

    /** Returns where a mesh belongs in its node. */
    public Vector3d origin(String mesh) {
        return new Vector3d(origins.getOrDefault(mesh, sharedOrigin));
    }

    /** Returns what the file says of the child that Assimp has at {@code index} among {@code count}. */
    public SourceNode child(SourceNode parent, int index, int count, String name) {
        return parent.children.size() == count
                ? parent.children.get(index)
                : nodesByName.getOrDefault(name, new SourceNode(""));
    }
}
