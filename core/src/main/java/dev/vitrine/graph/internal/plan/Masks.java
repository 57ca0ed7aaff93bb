package dev.vitrine.graph.internal.plan;

import dev.vitrine.texture.TexelFormat;

/** Vulkan's numbers for stages, accesses, layouts, usages and format features, so that compiling needs no Vulkan. */
public final class Masks {
    public static final int STAGE_INDIRECT = 0x2;
    public static final int STAGE_VERTEX_INPUT = 0x4;
    public static final int STAGE_VERTEX = 0x8;
    public static final int STAGE_TESSELLATION = 0x10 | 0x20;
    public static final int STAGE_GEOMETRY = 0x40;
    public static final int STAGE_FRAGMENT = 0x80;
    public static final int STAGE_DEPTH_TESTS = 0x100 | 0x200;
    public static final int STAGE_COLOR = 0x400;
    public static final int STAGE_COMPUTE = 0x800;
    public static final int STAGE_TRANSFER = 0x1000;
    public static final int STAGE_BOTTOM = 0x2000;
    public static final int STAGE_ALL = 0x10000;

    public static final int READ_INDIRECT = 0x1;
    public static final int READ_INDEX = 0x2;
    public static final int READ_VERTEX = 0x4;
    public static final int READ_UNIFORM = 0x8;
    public static final int READ_INPUT = 0x10;
    public static final int READ_SHADER = 0x20;
    public static final int WRITE_SHADER = 0x40;
    public static final int READ_COLOR = 0x80;
    public static final int WRITE_COLOR = 0x100;
    public static final int READ_DEPTH = 0x200;
    public static final int WRITE_DEPTH = 0x400;
    public static final int READ_TRANSFER = 0x800;
    public static final int WRITE_TRANSFER = 0x1000;
    public static final int READ_ANY = 0x8000;
    public static final int WRITE_ANY = 0x10000;
    public static final int WRITES = WRITE_SHADER | WRITE_COLOR | WRITE_DEPTH | WRITE_TRANSFER | WRITE_ANY;

    /** Also the layout of every buffer. */
    public static final int LAYOUT_UNDEFINED = 0;

    public static final int LAYOUT_GENERAL = 1;
    public static final int LAYOUT_COLOR = 2;
    public static final int LAYOUT_DEPTH = 3;
    public static final int LAYOUT_DEPTH_READ = 4;
    public static final int LAYOUT_SHADER_READ = 5;
    public static final int LAYOUT_TRANSFER_READ = 6;
    public static final int LAYOUT_TRANSFER_WRITE = 7;

    public static final int USAGE_TRANSFER_READ = 0x1;
    public static final int USAGE_TRANSFER_WRITE = 0x2;
    public static final int IMAGE_SAMPLED = 0x4;
    public static final int IMAGE_STORAGE = 0x8;
    public static final int IMAGE_COLOR = 0x10;
    public static final int IMAGE_DEPTH = 0x20;
    public static final int IMAGE_TRANSIENT = 0x40;
    public static final int IMAGE_INPUT = 0x80;
    public static final int BUFFER_UNIFORM = 0x10;
    public static final int BUFFER_STORAGE = 0x20;
    public static final int BUFFER_INDEX = 0x40;
    public static final int BUFFER_VERTEX = 0x80;
    public static final int BUFFER_INDIRECT = 0x100;

    public static final int CAN_SAMPLE = 0x1;
    public static final int CAN_STORE = 0x2;
    public static final int CAN_COLOR = 0x80;
    public static final int CAN_BLEND = 0x100;
    public static final int CAN_DEPTH = 0x200;
    public static final int CAN_BLIT_FROM = 0x400;
    public static final int CAN_BLIT_TO = 0x800;

    public static final int NO_FAMILY = -1;

    private Masks() {}

    public static int readLayout(TexelFormat format) {
        return format.isDepth() ? LAYOUT_DEPTH_READ : LAYOUT_SHADER_READ;
    }
}
