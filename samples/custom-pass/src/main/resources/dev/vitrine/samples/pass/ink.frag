// The pass's images are bound under their names.
uniform sampler2D color;
uniform sampler2D depth;

layout(push_constant) uniform Settings {
    vec3 ink;
    int reach;
};

layout(location = 0) out vec4 result;

// Depth is reversed: it falls with the distance, and is 0 where there is nothing.
float depthAt(ivec2 pixel) {
    return texelFetch(depth, clamp(pixel, ivec2(0), textureSize(depth, 0) - 1), 0).r;
}

// Across a flat surface, the middle is the mean of both sides.
bool jumps(ivec2 pixel, ivec2 step) {
    float middle = depthAt(pixel);
    return abs(depthAt(pixel - step) + depthAt(pixel + step) - 2.0 * middle) > 0.05 * middle;
}

void main() {
    ivec2 pixel = ivec2(gl_FragCoord.xy);
    bool edge = jumps(pixel, ivec2(reach, 0)) || jumps(pixel, ivec2(0, reach));
    result = edge ? vec4(ink, 1.0) : texelFetch(color, pixel, 0);
}
