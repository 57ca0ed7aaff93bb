package dev.vitrine.graph.hazards;

import dev.vitrine.gpu.internal.memory.ImageRange;
import dev.vitrine.graph.GraphBuffer;
import dev.vitrine.graph.GraphImage;
import dev.vitrine.graph.GraphResource;
import dev.vitrine.graph.ImageSpec;
import dev.vitrine.texture.TexelFormat;
import java.util.BitSet;
import java.util.stream.IntStream;

/** An image or a buffer of a random graph: its newest handle, and which of its parts hold something. */
final class Held {
    /** The side of the output. A buffer has one word for each of its pixels. */
    static final int SIDE = 16;

    final Form form;
    final BitSet filled = new BitSet();

    GraphResource handle;
    boolean isTransient;
    boolean readOnly;
    boolean hasPrevious;
    boolean writtenAtTimes;

    /** The kinds of resource. Commands are a buffer whose words are safe as indices and as indirect commands. */
    enum Form {
        FLAT(1, 1),
        MIPPED(3, 1),
        ARRAY(2, 2),
        CUBE(2, 6),
        VOLUME(2, 1),
        SAMPLES(1, 1),
        DEPTH(1, 1),
        DEPTH_ARRAY(1, 2),
        DEPTH_SAMPLES(1, 1),
        BUFFER(1, 1),
        COMMANDS(1, 1);

        final int mips;
        final int layers;

        Form(int mips, int layers) {
            this.mips = mips;
            this.layers = layers;
        }

        boolean isBuffer() {
            return this == BUFFER || this == COMMANDS;
        }

        boolean isDepth() {
            return name().startsWith("DEPTH");
        }

        boolean isMultisampled() {
            return name().endsWith("SAMPLES");
        }

        boolean isStorable() {
            return !isDepth() && !isMultisampled();
        }

        ImageSpec spec() {
            ImageSpec spec = ImageSpec.of(isDepth() ? TexelFormat.DEPTH : TexelFormat.RGBA8)
                    .mips(mips)
                    .samples(isMultisampled() ? 4 : 1);
            return this == CUBE
                    ? spec.cube(SIDE)
                    : this == VOLUME ? spec.volume(SIDE, SIDE, 2) : layers > 1 ? spec.layers(layers) : spec;
        }

        /** Returns how the GLSL types that read it end. */
        String dimensions() {
            return this == VOLUME ? "3D" : isMultisampled() ? "2DMS" : layers > 1 ? "2DArray" : "2D";
        }
    }

    /** Some mip levels of some layers. */
    record Part(Held of, ImageRange range) {
        GraphResource handle() {
            return of.form.isBuffer() ? of.handle : image();
        }

        GraphImage image() {
            return ((GraphImage) of.handle).mips(range.mip(), range.mips()).layers(range.layer(), range.layers());
        }

        GraphBuffer buffer() {
            return (GraphBuffer) of.handle;
        }

        IntStream cells() {
            return IntStream.range(0, range.mips() * range.layers())
                    .map(i -> (range.mip() + i / range.layers()) * of.form.layers + range.layer() + i % range.layers());
        }

        boolean isFilled() {
            return cells().allMatch(of.filled::get);
        }

        boolean isEmpty() {
            return cells().noneMatch(of.filled::get);
        }
    }

    Held(Form form, GraphResource handle) {
        this.form = form;
        this.handle = handle;
    }

    Part whole() {
        return new Part(this, new ImageRange(0, form.mips, 0, form.layers));
    }

    Held fill() {
        whole().cells().forEach(filled::set);
        return this;
    }
}
