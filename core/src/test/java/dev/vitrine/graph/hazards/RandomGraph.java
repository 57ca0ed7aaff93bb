package dev.vitrine.graph.hazards;

import dev.vitrine.gpu.internal.memory.ImageRange;
import dev.vitrine.graph.ComputePass;
import dev.vitrine.graph.GraphicsPass;
import dev.vitrine.graph.LoadOp;
import dev.vitrine.graph.Pass;
import dev.vitrine.graph.RenderGraph;
import dev.vitrine.graph.hazards.Held.Form;
import dev.vitrine.graph.hazards.Held.Part;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** Makes, from a seed, a valid graph of every kind of pass and resource, whose output is a hash of what they hold. */
final class RandomGraph {
    private final RenderGraph graph;
    private final Random random;
    private final Stock stock;
    private int count;

    private RandomGraph(long seed) {
        graph = new RenderGraph("random " + seed);
        random = new Random(new SplittableRandom(seed).nextLong());
        stock = new Stock(graph, random);
    }

    /** The salt goes into the hashes of the passes, but not of those that gather their results into the output. */
    static RenderGraph of(long seed, int salt) {
        var maker = new RandomGraph(seed);
        for (int left = 5 + maker.random.nextInt(16); left > 0; left--) {
            maker.addPass(salt);
        }
        maker.gather();
        return maker.graph;
    }

    private boolean oneIn(int chances) {
        return stock.oneIn(chances);
    }

    private void addPass(int salt) {
        int when = random.nextInt(14);
        stock.beginPass(when < 2);
        String name = "p" + count++;
        Pass<?> pass =
                switch (random.nextInt(14)) {
                    case 0, 1, 2 -> compute(name, salt + count);
                    case 3, 4 -> copy(name);
                    case 5 -> blit(name);
                    case 6 -> mips(name);
                    case 7 ->
                        graph.zero(
                                name,
                                stock.writable(
                                                part -> true,
                                                Form.FLAT,
                                                Form.ARRAY,
                                                Form.VOLUME,
                                                Form.DEPTH,
                                                Form.BUFFER)
                                        .handle());
                    default -> graphics(name, salt + count);
                };
        if (pass != null) {
            switch (when) {
                case 0 -> pass.once();
                case 1 -> pass.onChange();
                case 2 -> pass.setEnabled(false);
                case 3 -> pass.keep();
                default -> {}
            }
            stock.endPass(pass);
        }
    }

    private static boolean oneLevel(Part part) {
        return part.range().mips() == 1;
    }

    private void maybe(int chances, Predicate<Part> fits, Consumer<Part> use) {
        Part part = oneIn(chances) ? stock.readable(fits) : null;
        if (part != null) {
            use.accept(part);
        }
    }

    private void read(Mixer mixer, Part part) {
        Form form = part.of().form;
        if (form.isBuffer() && oneIn(2)) {
            mixer.uniform(part);
        } else if (form.isBuffer() || (form.isStorable() && oneLevel(part) && oneIn(3))) {
            mixer.storage(part, true, false);
        } else {
            mixer.sample(part);
        }
    }

    private void store(Mixer mixer, Form... forms) {
        Part part = stock.writable(RandomGraph::oneLevel, forms);
        mixer.storage(part, part.isFilled(), true);
    }

    private Pass<?> compute(String name, int salt) {
        ComputePass pass = graph.compute(name);
        var mixer = new Mixer(pass, salt);
        maybe(3, part -> part.of().form == Form.COMMANDS, mixer::indirect);
        for (int i = 0; i < 3; i++) {
            maybe(2, part -> true, part -> read(mixer, part));
        }
        // One mip level from the one above, of one image.
        maybe(
                3,
                part -> part.of().form == Form.MIPPED
                        && oneLevel(part)
                        && part.range().mip() < 2
                        && stock.mayWrite(part.of()),
                part -> {
                    mixer.sample(part);
                    mixer.storage(
                            stock.write(new Part(
                                    part.of(), part.range().level(part.range().mip() + 1))),
                            false,
                            true);
                });
        do {
            store(
                    mixer,
                    Form.FLAT,
                    Form.MIPPED,
                    Form.ARRAY,
                    Form.CUBE,
                    Form.VOLUME,
                    Form.BUFFER,
                    Form.BUFFER,
                    Form.COMMANDS);
        } while (oneIn(3));
        mixer.finish();
        return pass;
    }

    private Pass<?> graphics(String name, int salt) {
        GraphicsPass pass = graph.graphics(name);
        var mixer = new Mixer(pass, salt);
        int style = random.nextInt(10);
        boolean stereo = style < 2;
        boolean samples = style == 2 || style == 3;
        int mip = style == 4 ? 1 : 0;
        Predicate<Part> attachable = part -> oneLevel(part)
                && part.range().mip() == mip
                && part.range().layers() == (stereo ? 2 : 1)
                && !part.of().form.isBuffer()
                && part.of().form != Form.VOLUME;
        Predicate<Part> drawable = attachable.and(part -> part.isFilled() || part.isEmpty());
        if (stereo) {
            pass.multiview(2);
        }
        for (int i = 0; i < 2; i++) {
            maybe(2, attachable.and(part -> !samples || part.of().form.isMultisampled()), mixer::input);
            maybe(3, part -> true, part -> read(mixer, part));
        }
        maybe(2, part -> part.of().form == Form.COMMANDS, part -> {
            mixer.indirect(part);
            if (oneIn(2)) {
                mixer.indices(part);
            }
        });
        maybe(4, part -> part.of().form == Form.BUFFER, mixer::vertices);
        boolean tested = mip == 0 && oneIn(2);
        if (tested) {
            depth(pass, mixer, drawable, stereo ? Form.DEPTH_ARRAY : samples ? Form.DEPTH_SAMPLES : Form.DEPTH);
        } else if (style == 5) {
            store(mixer, Form.BUFFER, Form.FLAT);
        }
        for (int left = tested && oneIn(5) ? 0 : 1 + random.nextInt(2); left > 0; left--) {
            Part color = samples
                    ? stock.writable(drawable, Form.SAMPLES)
                    : stock.writable(drawable, Form.FLAT, Form.FLAT, Form.MIPPED, Form.ARRAY, Form.CUBE);
            mixer.color(color, !tested && oneIn(5) ? LoadOp.DISCARD : load(color));
            if (samples && oneIn(2)) {
                pass.resolve(
                        color.image(),
                        stock.writable(attachable, Form.FLAT, Form.MIPPED).image());
            }
        }
        mixer.finish();
        return pass;
    }

    private void depth(GraphicsPass pass, Mixer mixer, Predicate<Part> drawable, Form form) {
        Part old = oneIn(2) ? stock.readable(drawable.and(part -> part.of().form == form)) : null;
        if (old != null) {
            pass.readOnlyDepth(old.image());
            switch (random.nextInt(3)) {
                case 0 -> mixer.sample(old);
                case 1 -> mixer.input(old);
                default -> {}
            }
            return;
        }
        Part depth = stock.writable(drawable, form);
        LoadOp load = load(depth);
        if (load == null) {
            pass.depth(depth.image());
        } else {
            pass.depth(depth.image(), load);
        }
        mixer.writeDepth();
    }

    private LoadOp load(Part part) {
        return oneIn(4) ? LoadOp.clear(0.25, 0.5, 0.75, 1) : part.isFilled() && oneIn(2) ? LoadOp.LOAD : null;
    }

    private Pass<?> copy(String name) {
        Part from = stock.readable(part -> part.of().form != Form.COMMANDS);
        if (from == null) {
            return null;
        }
        Form form = from.of().form;
        Form other = oneIn(2) ? form : form == Form.FLAT ? Form.BUFFER : form == Form.BUFFER ? Form.FLAT : form;
        ImageRange range = from.range();
        Part to = stock.writable(
                part -> part.range().mip() == range.mip()
                        && part.range().mips() == range.mips()
                        && part.range().layers() == range.layers(),
                other);
        return graph.copy(name, from.handle(), to.handle());
    }

    private Pass<?> blit(String name) {
        Form[] forms = {Form.FLAT, Form.MIPPED, Form.ARRAY, Form.CUBE};
        Part from = stock.readable(part -> oneLevel(part) && List.of(forms).contains(part.of().form));
        return from == null
                ? null
                : graph.blit(
                        name,
                        from.image(),
                        stock.writable(
                                        part -> oneLevel(part)
                                                && part.range().layers()
                                                        == from.range().layers(),
                                        forms)
                                .image());
    }

    private Pass<?> mips(String name) {
        Part top = stock.readable(
                part -> oneLevel(part) && part.range().mip() + 1 < part.of().form.mips && stock.mayWrite(part.of()));
        if (top == null) {
            return null;
        }
        ImageRange first = top.range();
        int levels = top.of().form.mips - first.mip();
        stock.write(new Part(top.of(), new ImageRange(first.mip() + 1, levels - 1, first.layer(), first.layers())));
        return graph.generateMips(name, top.image().mips(first.mip(), levels));
    }

    /** Blends hashes of most resources into the output. */
    private void gather() {
        for (int left = 1 + random.nextInt(2); left > 0; left--) {
            stock.beginPass(false);
            GraphicsPass pass = graph.graphics("p" + count++);
            var mixer = new Mixer(pass, 0);
            for (int i = 0; i < 5; i++) {
                maybe(1, part -> true, part -> read(mixer, part));
            }
            var output = new Held(Form.FLAT, graph.output());
            mixer.color(output.whole(), null);
            mixer.finish();
        }
    }
}
