package dev.vitrine.view.internal.panel;

import dev.vitrine.scene.NodeProperty;
import dev.vitrine.scene.SceneNode;
import java.util.List;

/**
 * What is typed into a tree's search field. Each word must be in the node's name, its id, or a property's name or value, in
 * any case. A query with an equals sign names a property on its left, and a value on its right.
 */
public final class TreeQuery {
    /** Ids are random letters, so a shorter word must be the whole id. */
    private static final int SHORTEST_PART_OF_ID = 6;

    private final String text;
    private final List<String> words;

    public TreeQuery(String typed) {
        text = typed.strip();
        words = List.of(text.split("\\s+", -1));
    }

    boolean isEmpty() {
        return text.isEmpty();
    }

    boolean matches(SceneNode node, String label) {
        int equals = text.indexOf('=');
        if (equals > 0
                && hasProperty(
                        node,
                        text.substring(0, equals).strip(),
                        text.substring(equals + 1).strip())) {
            return true;
        }
        for (String word : words) {
            if (!contains(label, word) && !hasId(node, word) && !hasInProperties(node, word)) {
                return false;
            }
        }
        return true;
    }

    private static boolean hasId(SceneNode node, String word) {
        return word.length() < SHORTEST_PART_OF_ID ? node.id().equalsIgnoreCase(word) : contains(node.id(), word);
    }

    private static boolean hasInProperties(SceneNode node, String word) {
        for (NodeProperty property : node.properties()) {
            if (contains(property.name(), word) || contains(PropertyRows.text(property.value()), word)) {
                return true;
            }
        }
        return false;
    }

    private static boolean hasProperty(SceneNode node, String name, String value) {
        for (NodeProperty property : node.properties()) {
            if (property.name().equalsIgnoreCase(name)
                    && (value.isEmpty()
                            || PropertyRows.text(property.value()).equalsIgnoreCase(value)
                            || property.value().toString().equalsIgnoreCase(value))) {
                return true;
            }
        }
        return false;
    }

    private static boolean contains(String whole, String word) {
        for (int i = 0; i + word.length() <= whole.length(); i++) {
            if (whole.regionMatches(true, i, word, 0, word.length())) {
                return true;
            }
        }
        return false;
    }
}
