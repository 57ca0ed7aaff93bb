package dev.vitrine.view.internal.panel;

import dev.vitrine.scene.PbrMaterial;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.view.host.Messages;

/** Turns text from a file into what a row can show. */
public final class NodeLabels {
    private NodeLabels() {}

    /** Returns a node's name; one with none goes by its material or its kind. */
    public static String of(SceneNode node) {
        if (!node.name().isBlank()) {
            return node.name();
        }
        if (node.geometry() != null) {
            PbrMaterial material = node.material();
            return material == null || material.name().isBlank() ? Messages.get("node.mesh") : material.name();
        }
        if (node.content() != null) {
            return Messages.get("node.content");
        }
        return node.light() != null ? Messages.get("node.light") : Messages.get("node.group");
    }

    /** Returns it on one line, and cut short where laying it out would take long. */
    public static String shortened(String text) {
        int most = 300;
        return oneLine(text.length() <= most ? text : text.substring(0, text.offsetByCodePoints(0, most / 2)) + "…");
    }

    /** Puts a space for each tab, line break and other control character. */
    public static String oneLine(String text) {
        char[] letters = text.toCharArray();
        for (int i = 0; i < letters.length; i++) {
            if (Character.isISOControl(letters[i]) || letters[i] == 0x2028 || letters[i] == 0x2029) {
                letters[i] = ' ';
            }
        }
        return new String(letters);
    }
}
