package dev.vitrine.graph.internal.compile;

import static java.util.Objects.requireNonNull;

import dev.vitrine.gpu.internal.memory.ImageDescription;
import dev.vitrine.gpu.internal.memory.ImageRange;
import dev.vitrine.graph.GraphException;
import dev.vitrine.graph.internal.model.GraphModel;
import dev.vitrine.graph.internal.model.PassModel;
import dev.vitrine.graph.internal.model.Resource;
import dev.vitrine.graph.internal.model.Use;
import dev.vitrine.graph.internal.plan.PlannedUse;
import dev.vitrine.graph.internal.plan.SubresourceIndex;
import dev.vitrine.graph.internal.plan.Target;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Numbers and measures the resources that a graph's passes name, and each mip level of each layer: a subresource. */
final class ResourceTable {
    private final List<Resource> resources = new ArrayList<>();
    private final List<@Nullable ImageDescription> images = new ArrayList<>();
    private final Map<Resource, Integer> numbers = new HashMap<>();
    private final List<Long> sizes = new ArrayList<>();
    private final SubresourceIndex subresources;

    ResourceTable(GraphModel model, Target target) {
        for (PassModel pass : model.passes()) {
            for (Use use : pass.uses()) {
                add(use.handle().resource(), target);
            }
        }
        subresources = new SubresourceIndex(images.stream()
                .map(image -> image == null ? ImageRange.FIRST : image.whole())
                .toList());
    }

    private void add(Resource resource, Target target) {
        if (numbers.putIfAbsent(resource, resources.size()) == null) {
            resources.add(resource);
            sizes.add(resource.bytes());
            images.add(resource.imageAt(target.width(), target.height()));
            Resource current = resource.current();
            if (current != null) {
                add(current, target);
            }
        }
    }

    int size() {
        return resources.size();
    }

    int numberOf(Resource resource) {
        return requireNonNull(numbers.get(resource));
    }

    Resource get(int number) {
        return resources.get(number);
    }

    @Nullable
    ImageDescription image(int number) {
        return images.get(number);
    }

    /** Returns the image of a use that can only be of an image. */
    ImageDescription image(PlannedUse use) {
        return requireNonNull(images.get(use.resource()));
    }

    /** Returns the size of a buffer. */
    long bytes(int number) {
        return sizes.get(number);
    }

    SubresourceIndex subresources() {
        return subresources;
    }

    /** Makes the refusal "Pass 'a' uses 'b' as …" followed by the trouble. */
    GraphException refusal(String pass, PlannedUse use, String trouble) {
        return new GraphException("Pass '" + pass + "' uses '" + get(use.resource()) + "' as "
                + use.usage().words() + ", but " + trouble + ".");
    }
}
