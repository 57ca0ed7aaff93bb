package dev.vitrine.gpu;

/** Something that only some devices can do. Whatever a device has is switched on. More may be added. */
public enum GpuFeature {
    ANISOTROPY,
    /** Textures in BC1 to BC7. */
    BLOCK_COMPRESSION,
    DEPTH_CLAMP,
    DRAW_INDIRECT_FIRST_INSTANCE,
    GEOMETRY_SHADER,
    /** Points of more than one pixel. */
    LARGE_POINTS,
    MULTI_DRAW_INDIRECT,
    MULTIVIEW,
    TESSELLATION,
    /** Shaders before the fragment stage may write to storage. */
    VERTEX_STORES,
    WIREFRAME
}
