package dev.vitrine.asset.internal.assimp.source;

import dev.vitrine.scene.NodeProperty;
import java.util.ArrayList;
import java.util.List;
import org.joml.Matrix4dc;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** What a file says of a node, beyond what Assimp keeps. One that is instanced has several parents. */
public final class SourceNode {
    /** The file's own identifier; it may be empty. */
    public final String id;

    /** In Assimp's order. */
    public final List<SourceNode> children = new ArrayList<>(0);

    public final List<NodeProperty> properties = new ArrayList<>(0);

    /** The transform at rest, to be taken in place of Assimp's. */
    public @Nullable Matrix4dc transform;

    /** The position with all its digits, to be taken if Assimp's is the same but for rounding. */
    public @Nullable Vector3dc position;

    /** The transform of the node's own meshes, which its children do not inherit. */
    public @Nullable Matrix4dc geometric;

    public @Nullable Pivots pivots;

    /** Whether the node is hidden with all below it. */
    public boolean hidden;

    /** Whether its own meshes are hidden, whatever its children are. */
    public boolean meshesHidden;

    /** Whether its children are levels of detail of one thing. */
    public boolean lodGroup;

    public SourceNode(String id) {
        this.id = id;
    }

    /** Adds a property for each line of the free text that 3ds Max keeps with an object, mostly {@code key = value}. */
    public void addUserText(String text) {
        for (String line :
                text.replace("&cr;", "\r").replace("&lf;", "\n").lines().toList()) {
            int equals = line.indexOf('=');
            if (equals > 0) {
                addUserProperty(
                        line.substring(0, equals).strip(),
                        line.substring(equals + 1).strip());
            } else if (!line.isBlank()) {
                addUserProperty("Note", line.strip());
            }
        }
    }

    public void addUserProperty(String name, Object value) {
        properties.add(new NodeProperty("User properties", name, value));
    }

    /** Adds a fact about the whole file, unless it is blank. */
    public void addMetadata(String name, String value) {
        if (!value.isBlank()) {
            properties.add(new NodeProperty("Metadata", name, value.strip()));
        }
    }
}
