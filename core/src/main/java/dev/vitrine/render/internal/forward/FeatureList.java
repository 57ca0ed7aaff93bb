package dev.vitrine.render.internal.forward;

import dev.vitrine.render.ContentDraw;
import dev.vitrine.render.RenderFeature;
import dev.vitrine.render.internal.mirror.PlacedContent;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A renderer's features at one time: in the order of their passes, and in the order in which content is offered to them. */
public final class FeatureList {
    private static final System.Logger LOG = System.getLogger("dev.vitrine.render");

    final List<RenderFeature> byStage;
    final ContentPipelines pipelines = new ContentPipelines();

    private final List<RenderFeature> lastFirst;
    private final Set<String> undrawable = new HashSet<>();

    /** Takes the built-in ones, then services, then those that were added. Within a stage they keep that order. */
    public FeatureList(List<RenderFeature> all) {
        byStage =
                all.stream().sorted(Comparator.comparing(RenderFeature::stage)).toList();
        lastFirst = new ArrayList<>(all);
        Collections.reverse(lastFirst);
    }

    /** Returns a new instance of each service. One that cannot be made is logged, and harms no other. */
    public static List<RenderFeature> services(@Nullable ClassLoader loader) {
        List<RenderFeature> found = new ArrayList<>();
        Iterator<RenderFeature> providers =
                ServiceLoader.load(RenderFeature.class, loader).iterator();
        // An iterator need not get past a broken entry, so the same failure twice ends the search.
        Set<String> failures = new HashSet<>();
        while (true) {
            try {
                if (!providers.hasNext()) {
                    return found;
                }
                found.add(providers.next());
            } catch (ServiceConfigurationError | LinkageError e) {
                if (!failures.add(e.toString())) {
                    return found;
                }
                LOG.log(System.Logger.Level.WARNING, "A render feature is left out, as it cannot be loaded.", e);
            }
        }
    }

    /** Returns how a node's content is drawn. Of a kind that no feature knows, it warns once. */
    ContentDraw drawOf(PlacedContent placed) {
        for (RenderFeature feature : lastFirst) {
            ContentDraw draw = placed.drawBy(feature);
            if (draw != null) {
                return draw;
            }
        }
        String kind = placed.content().getClass().getName();
        if (undrawable.add(kind)) {
            LOG.log(
                    System.Logger.Level.WARNING,
                    "Node '" + placed.node().name() + "' is not drawn: no RenderFeature draws a " + kind
                            + ". Give one to ForwardRenderer.addFeature, or provide it as a service.");
        }
        return ContentDraw.NONE;
    }
}
