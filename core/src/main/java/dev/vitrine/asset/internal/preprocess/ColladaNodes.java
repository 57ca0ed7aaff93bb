package dev.vitrine.asset.internal.preprocess;

import dev.vitrine.asset.internal.ImportException;
import dev.vitrine.asset.internal.Limits;
import dev.vitrine.asset.internal.MemoryBudget;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Holds a Collada file's nodes to the limits before Assimp, which copies each instance and recurses, builds them. */
final class ColladaNodes {
    /** Most of an {@code aiNode} is the room for its name. */
    private static final int ASSIMP_NODE_BYTES = 1144;

    private static final Pattern TAG = Pattern.compile("<!--|<(/?)(node|instance_node)(?=[\\s/>])([^<>]*+)>");
    private static final Pattern ID = Pattern.compile("\\s(?:id=[\"']|url=[\"']#)([^\"']*)");

    private final Map<String, Node> byId = new HashMap<>();

    private static final class Node {
        final List<Node> children = new ArrayList<>();
        final List<String> instances = new ArrayList<>();

        /** The nodes that it stands for with all below it; 0 until they are counted, and -1 meanwhile. */
        long count;
    }

    private ColladaNodes() {}

    static void requireWithinLimits(String text, MemoryBudget budget) {
        var nodes = new ColladaNodes();
        long most = nodes.read(text).children.stream()
                .mapToLong(top -> nodes.count(top, 1))
                .max()
                .orElse(0);
        budget.require(most * MemoryBudget.NODE_BYTES, 0);
        budget.requireScratch(most * ASSIMP_NODE_BYTES);
    }

    private Node read(String text) {
        var root = new Node();
        var open = new ArrayDeque<>(List.of(root));
        Matcher tag = TAG.matcher(text);
        for (int at = 0;
                at >= 0 && tag.find(at);
                at = tag.group(2) == null ? text.indexOf("-->", tag.end()) : tag.end()) {
            if (tag.group(2) == null) {
                continue;
            }
            Matcher stated = ID.matcher(tag.group(3));
            String id = stated.find() ? stated.group(1) : "";
            if (!tag.group(2).equals("node")) {
                open.getFirst().instances.add(id);
            } else if (tag.group(1).isEmpty()) {
                var node = new Node();
                open.getFirst().children.add(node);
                byId.putIfAbsent(id, node);
                if (!tag.group(3).endsWith("/")) {
                    Limits.require(open.size(), Limits.NESTING, "levels of nodes");
                    open.push(node);
                }
            } else if (open.size() > 1) {
                open.pop();
            }
        }
        byId.remove("");
        return root;
    }

    private long count(Node node, int depth) {
        Limits.require(depth, Limits.NESTING, "levels of nodes");
        if (node.count < 0) {
            throw ImportException.damaged("a node holds an instance of itself");
        } else if (node.count == 0) {
            node.count = -1;
            long sum = 1;
            for (Node child : node.children) {
                sum += count(child, depth + 1);
            }
            for (String id : node.instances) {
                Node shown = byId.get(id);
                sum += shown == null ? 0 : count(shown, depth + 1);
            }
            node.count = Limits.require(sum, Limits.NODES, "nodes or more");
        }
        return node.count;
    }
}
