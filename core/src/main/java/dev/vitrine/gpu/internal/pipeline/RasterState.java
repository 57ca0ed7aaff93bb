package dev.vitrine.gpu.internal.pipeline;

import java.util.List;

/**
 * All of a graphics pipeline but its shaders, with Vulkan's numbers.
 *
 * @param patchSize the control points of a patch, or 0
 * @param blends one for each colour attachment
 */
public record RasterState(
        long renderPass,
        int subpass,
        int samples,
        boolean alphaToCoverage,
        List<VertexStream> streams,
        List<Attribute> attributes,
        int topology,
        int patchSize,
        Rasteriser rasteriser,
        DepthStencil depthStencil,
        List<Blending> blends) {
    /** A vertex buffer binding. */
    public record VertexStream(int stride, boolean perInstance) {}

    /** One location of a vertex shader's input. */
    public record Attribute(int location, int stream, int format, int offset) {}

    /** How primitives become fragments. */
    public record Rasteriser(
            int cull, boolean clockwise, boolean wireframe, boolean depthClamp, float bias, float slopeBias) {}

    /** The depth test, and the stencil test of both faces. */
    public record DepthStencil(
            boolean test, boolean write, int compare, boolean stencil, StencilFace front, StencilFace back) {}

    /** The stencil test of one face. */
    public record StencilFace(int compare, int reference, int onPass, int onFail, int onDepthFail) {}

    /** How one attachment takes a fragment; {@code source} and {@code dest} are blend factors. */
    public record Blending(
            boolean write, boolean blend, int op, int source, int dest, int sourceAlpha, int destAlpha) {}
}
