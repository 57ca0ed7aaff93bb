// Finds steps and bends in the depth, between each pixel and the next to the left and above.
#include "eye.glsl"
#include "ink.glsl"

#ifdef SAMPLED
uniform sampler2DMS depth;
#else
uniform sampler2D depth;
#endif
layout(constant_id = 0) const int SAMPLES = 1;
layout(constant_id = 1) const bool BENDS = true;

layout(location = 0) in vec2 uv;
layout(location = 0) out vec4 outputColor;

// With one sample, its number, 0, is the mip level.
float depthAt(ivec2 pixel, int which) {
    return texelFetch(depth, clamp(pixel, ivec2(0), ivec2(view.size.xy) - 1), which).r;
}

float edgeAlong(ivec2 pixel, ivec2 step, int which) {
    vec4 depths = vec4(depthAt(pixel - 2 * step, which), depthAt(pixel - step, which), depthAt(pixel, which), depthAt(pixel + step, which));
    if (any(equal(depths, vec4(0.0)))) {
        return float((depths.y == 0.0) != (depths.z == 0.0));
    }
    vec3 first = eyeAt(pixel - step, depths.y);
    vec3 second = eyeAt(pixel, depths.z);
    vec3 before = first - eyeAt(pixel - 2 * step, depths.x);
    vec3 after = eyeAt(pixel + step, depths.w) - second;
    float gap = second.z - first.z;
    float least = 2.0 * pixelAt(second) * (step.x + step.y);
    float steepest = max(abs(before.z), abs(after.z));
    if (steepest > 2.0 * abs(gap) + 2.0 * least) {
        // The step is a neighbour's.
        return 0.0;
    }
    bool jumps = abs(gap) > 2.0 * steepest + least;
    return jumps ? 1.0 : !BENDS ? 0.0 : 1.0 - smoothstep(0.80, 0.90, dot(normalize(before), normalize(after)));
}

void main() {
    ivec2 pixel = ivec2(gl_FragCoord.xy);
    int width = int(view.scale + 0.25);
    float sum = 0.0;
    if (all(greaterThanEqual(pixel, ivec2(2 * width))) && all(lessThan(pixel + width, ivec2(view.size.xy)))) {
        for (int i = 0; i < SAMPLES; i++) {
            sum += max(edgeAlong(pixel, ivec2(width, 0), i), edgeAlong(pixel, ivec2(0, width), i));
        }
    }
    outputColor = inked(sum / SAMPLES);
}
