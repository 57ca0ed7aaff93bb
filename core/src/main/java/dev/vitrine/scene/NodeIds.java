package dev.vitrine.scene;

import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Gives every node of a loaded model an id that no other has, and that the next load of the file gives it again. */
final class NodeIds {
    private static final long FNV_START = 0xcbf29ce484222325L;
    private static final long FNV_PRIME = 0x100000001b3L;

    private final Set<String> taken = new HashSet<>();
    private final Map<String, Integer> repeats = new HashMap<>();
    private final ArrayDeque<SceneNode> open = new ArrayDeque<>();

    private NodeIds() {}

    /** No other thread may know the nodes yet. The root's own name does not count, so a file may be renamed. */
    static void assign(SceneNode root, List<ModelScene> scenes) {
        var ids = new NodeIds();
        root.ownExtras().pathHash = FNV_START;
        Stream<SceneNode> ofScenes =
                scenes.stream().flatMap(scene -> scene.nodes().stream()).filter(top -> top.parent() == null);
        ids.family(
                FNV_START,
                Stream.concat(root.children().stream(), ofScenes).distinct().toList());
        while (!ids.open.isEmpty()) {
            SceneNode parent = ids.open.remove();
            ids.family(parent.extras.pathHash, parent.children());
        }
    }

    private void family(long parent, List<SceneNode> children) {
        Map<String, Integer> namesakes = new HashMap<>();
        for (SceneNode child : children) {
            NodeExtras extras = child.ownExtras();
            if (extras.id.isEmpty()) {
                extras.pathHash = hash(parent, child.name() + '/' + namesakes.merge(child.name(), 1, Integer::sum));
            } else {
                String given = extras.id;
                while (!taken.add(extras.id)) {
                    extras.id = given + '~' + (repeats.merge(given, 1, Integer::sum) + 1);
                }
                extras.pathHash = hash(0, extras.id);
            }
            if (!extras.children.isEmpty()) {
                open.add(child);
            }
        }
    }

    /** Users store these, so this must never change. */
    private static long hash(long parent, String text) {
        long hash = (FNV_START ^ Long.rotateLeft(parent, 32)) * FNV_PRIME;
        for (int i = 0; i < text.length(); i++) {
            hash = (hash ^ text.charAt(i)) * FNV_PRIME;
        }
        return hash == 0 ? 1 : hash;
    }
}
