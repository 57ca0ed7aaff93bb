package dev.vitrine.gpu;

/** Something that only some devices can do. Whatever a device has is switched on. More may be added. */
public enum GpuFeature {
    /** Textures stay sharp when seen at a slant. */
    ANISOTROPY,
    /** Textures in BC1 to BC7. */
    BLOCK_COMPRESSION,
    /** What lies beyond the near or far plane can be kept. */
    DEPTH_CLAMP,
    /** Indirect commands may have a first instance other than 0. */
    DRAW_INDIRECT_FIRST_INSTANCE,
    /** {@code .geom} shaders. */
    GEOMETRY_SHADER,
    /** Points of more than one pixel. */
    LARGE_POINTS,
    /** One draw call takes many indirect commands. */
    MULTI_DRAW_INDIRECT,
    /** One pass draws into several layers. */
    MULTIVIEW,
    /** {@code .tesc} and {@code .tese} shaders. */
    TESSELLATION,
    /** Shaders before the fragment stage may write to storage. */
    VERTEX_STORES,
    /** A pipeline can draw just the edges of triangles. */
    WIREFRAME
}
