package dev.vitrine.graph.hazards;

import dev.vitrine.gpu.GpuBuffer;
import dev.vitrine.gpu.GpuImage;
import dev.vitrine.gpu.ImageShape;
import dev.vitrine.gpu.internal.memory.ImageRange;
import dev.vitrine.graph.GraphBuffer;
import dev.vitrine.graph.GraphImage;
import dev.vitrine.graph.GraphResource;
import dev.vitrine.graph.Pass;
import dev.vitrine.graph.RenderGraph;
import dev.vitrine.graph.hazards.Held.Form;
import dev.vitrine.graph.hazards.Held.Part;
import dev.vitrine.texture.TexelFormat;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;

/** The resources of a random graph, from which each pass picks what it may read and write. */
final class Stock {
    private final RenderGraph graph;
    private final Random random;
    private final List<Held> all = new ArrayList<>();
    private final Set<Held> taken = new HashSet<>();
    private final List<Part> written = new ArrayList<>();
    private boolean conditional;

    Stock(RenderGraph graph, Random random) {
        this.graph = graph;
        this.random = random;
    }

    boolean oneIn(int chances) {
        return random.nextInt(chances) == 0;
    }

    void beginPass(boolean mayBeSkipped) {
        taken.clear();
        written.clear();
        conditional = mayBeSkipped;
    }

    void endPass(Pass<?> pass) {
        for (Part part : written) {
            Held held = part.of();
            held.handle = held.handle instanceof GraphImage image
                    ? pass.result(image)
                    : pass.result((GraphBuffer) held.handle);
            held.writtenAtTimes |= conditional;
            if (pass.isEnabled()) {
                part.cells().forEach(held.filled::set);
            }
        }
    }

    Part write(Part part) {
        written.add(part);
        taken.add(part.of());
        return part;
    }

    /** Returns a part that holds something and that the pass does not use yet, or null. Newer ones are likelier. */
    Part readable(Predicate<Part> fits) {
        if (oneIn(8)) {
            addPrevious();
        }
        return pick(part -> part.isFilled() && fits.test(part));
    }

    /** Returns a part to write, of a new resource of one of these forms if none fits. */
    Part writable(Predicate<Part> fits, Form... forms) {
        Part part = oneIn(2)
                ? pick(other -> mayWrite(other.of()) && List.of(forms).contains(other.of().form) && fits.test(other))
                : null;
        while (part == null || !fits.test(part)) {
            part = part(create(forms[random.nextInt(forms.length)]));
            if (!fits.test(part)) {
                all.remove(part.of());
            }
        }
        return write(part);
    }

    boolean mayWrite(Held held) {
        return !held.readOnly && !(conditional && held.hasPrevious);
    }

    private Part pick(Predicate<Part> fits) {
        for (int tries = 0; tries < 40 && !all.isEmpty(); tries++) {
            Held held = all.get(all.size() - 1 - random.nextInt(Math.min(all.size(), 2 + tries)));
            Part part = part(held);
            if (!taken.contains(held) && fits.test(part)) {
                taken.add(held);
                return part;
            }
        }
        return null;
    }

    private Part part(Held held) {
        int mip = oneIn(2) ? 0 : random.nextInt(held.form.mips);
        int layer = oneIn(2) ? 0 : random.nextInt(held.form.layers);
        int mips = held.form.mips - mip;
        int layers = held.form.layers - layer;
        return new Part(
                held, new ImageRange(mip, oneIn(2) ? mips : 1, layer, oneIn(2) ? layers : 1 + random.nextInt(layers)));
    }

    private Held create(Form form) {
        String name = form.name().toLowerCase(Locale.ROOT) + all.size();
        int life = random.nextInt(10);
        int bytes = Held.SIDE * Held.SIDE * 4;
        GraphResource handle;
        if (life == 0 && form.isBuffer()) {
            handle = graph.imported(GpuBuffer.allocate(name, bytes));
        } else if (life == 0 && form == Form.FLAT) {
            handle = graph.imported(GpuImage.blank(name, TexelFormat.RGBA8, ImageShape.FLAT, Held.SIDE, Held.SIDE, 1));
        } else if (life <= 1) {
            handle = form.isBuffer() ? graph.persistentBuffer(name, bytes) : graph.persistentImage(name, form.spec());
        } else {
            handle = form.isBuffer() ? graph.buffer(name, bytes) : graph.image(name, form.spec());
        }
        var held = new Held(form, handle);
        held.isTransient = life > 1;
        // Commands of zeros would run nothing, and leave undefined what the pass should write.
        all.add(held.isTransient || form == Form.COMMANDS ? held : held.fill());
        return held;
    }

    private void addPrevious() {
        Held held = all.isEmpty() ? null : all.get(random.nextInt(all.size()));
        if (held != null
                && held.isTransient
                && !held.hasPrevious
                && !held.writtenAtTimes
                && !taken.contains(held)
                && held.form != Form.COMMANDS) {
            held.hasPrevious = true;
            var previous = new Held(
                    held.form,
                    held.handle instanceof GraphImage image
                            ? graph.previous(image)
                            : graph.previous((GraphBuffer) held.handle));
            previous.readOnly = true;
            all.add(previous.fill());
        }
    }
}
