package dev.vitrine.render.internal.forward;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import dev.vitrine.draw.DrawNode;
import dev.vitrine.render.ContentDraw;
import dev.vitrine.render.internal.AppearanceShaders;
import dev.vitrine.render.internal.mirror.Coverage;
import dev.vitrine.render.internal.mirror.PlacedContent;
import dev.vitrine.render.internal.mirror.WorldMirror;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The nodes that draw a world's content in one graph. They change only when content comes, goes or is selected. */
final class ContentNodes implements WorldMirror.Dependent {
    private final FeatureList features;
    private final Map<ContentDraw.Purpose, DrawNode> groups = new EnumMap<>(ContentDraw.Purpose.class);

    @GuardedBy("this")
    private @Nullable List<PlacedContent> shown;

    @GuardedBy("this")
    private @Nullable WorldMirror source;

    ContentNodes(FeatureList features) {
        this.features = features;
    }

    DrawNode node(ContentDraw.Purpose purpose) {
        return groups.computeIfAbsent(purpose, key -> DrawNode.group());
    }

    @SuppressWarnings("ReferenceEquality") // The list is replaced when it changes.
    synchronized void update(WorldMirror mirror) {
        List<PlacedContent> contents = mirror.scene().contents();
        if (contents != shown) {
            shown = null;
            source = mirror;
            mirror.addDependent(this);
            groups.forEach((purpose, group) -> group.setChildren(nodesFor(contents, purpose)));
            shown = contents;
        }
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // As above.
    public synchronized void dropOutdated(WorldMirror mirror) {
        if (mirror == source && (!mirror.isViewed() || mirror.scene().contents() != shown)) {
            shown = null;
            source = null;
            groups.values().forEach(group -> group.setChildren(List.of()));
        }
    }

    private List<DrawNode> nodesFor(List<PlacedContent> contents, ContentDraw.Purpose purpose) {
        List<DrawNode> nodes = new ArrayList<>();
        for (PlacedContent placed : contents) {
            ContentDraw draw = features.drawOf(placed);
            if (!draw.equals(ContentDraw.NONE) && serves(placed, purpose)) {
                ContentPipelines.Parts parts = ContentPipelines.ACCESSOR.open(draw);
                DrawNode node = DrawNode.group(parts.node())
                        .optional()
                        .pipeline(features.pipelines.of(parts, purpose).clockwise(placed.isMirrored()))
                        .bind("Content", placed.placement());
                if (purpose == ContentDraw.Purpose.SHADED && placed.hasAppearance()) {
                    AppearanceShaders.applyTo(node);
                }
                nodes.add(node);
            }
        }
        return nodes;
    }

    private static boolean serves(PlacedContent placed, ContentDraw.Purpose purpose) {
        return switch (purpose) {
            case SHADED -> true;
            case SHADOW -> placed.coverage() != Coverage.FAINT;
            case SELECTION_MASK -> placed.isSelected();
        };
    }
}
