package dev.vitrine.asset.internal.dxf.drawing;

import dev.vitrine.asset.internal.dxf.groups.Groups;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** The layers, linetypes and blocks of a file. Names count in any case, and may be used before they are defined. */
public final class Drawing {
    private static final Set<String> MODEL_SPACE = Set.of("*MODEL_SPACE", "$MODEL_SPACE");

    private final Map<String, Layer> layers = new LinkedHashMap<>();
    private final Map<String, Block> blocks = new LinkedHashMap<>();
    private final Set<String> dashedLinetypes = new HashSet<>();
    private final Block modelSpace = new Block("*Model_Space");
    private final Tally outsideModel = new Tally();

    public Layer layer(String name) {
        return name.isEmpty() ? layer("0") : layers.computeIfAbsent(key(name), unused -> new Layer(name));
    }

    /** Returns the layers in the order of the table, and then of their first use. */
    public Collection<Layer> layers() {
        return layers.values();
    }

    public Block block(String name) {
        String key = key(name);
        return MODEL_SPACE.contains(key) ? modelSpace : blocks.computeIfAbsent(key, unused -> new Block(name));
    }

    /** Returns the blocks other than the model space. */
    public Collection<Block> blocks() {
        return blocks.values();
    }

    public Block modelSpace() {
        return modelSpace;
    }

    /** Returns the count of what the file itself keeps out of the model's picture, to explain an empty one. */
    public Tally outsideModel() {
        return outsideModel;
    }

    public Style style(Groups entity) {
        return new Style(layer(entity.text(8)), Colors.of(entity), Colors.opacity(entity.integer(440)));
    }

    public void defineLinetype(Groups entry) {
        if (entry.integer(73) > 1) {
            dashedLinetypes.add(key(entry.text(2)));
        }
    }

    public boolean isDashed(Groups entity, Layer layer) {
        if (dashedLinetypes.isEmpty()) {
            return false;
        }
        String own = entity.text(6);
        return dashedLinetypes.contains(key(own.isEmpty() || own.equalsIgnoreCase("BYLAYER") ? layer.linetype() : own));
    }

    private static String key(String name) {
        return name.toUpperCase(Locale.ROOT);
    }
}
