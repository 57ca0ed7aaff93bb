#version 450
// Averages the occlusion over 4 by 4 pixels, of those at about the same depth.
#include "eye.glsl"

uniform sampler2D depth;
uniform sampler2D noisy;

layout(location = 0) in vec2 uv;
layout(location = 0) out float open;

vec3 eyeOf(ivec2 texel) {
    return eyeAt(vec2(0.0), max(texelFetch(depth, min(texel * 2, textureSize(depth, 0) - 1), 0).r, 1e-12));
}

void main() {
    ivec2 texel = ivec2(gl_FragCoord.xy);
    vec3 here = eyeOf(texel);
    float near = 24.0 * pixelAt(here);
    vec2 sum = vec2(0.0);
    for (int i = 0; i < 16; i++) {
        ivec2 other = clamp(texel + ivec2(i & 3, i >> 2) - 2, ivec2(0), textureSize(noisy, 0) - 1);
        sum += vec2(texelFetch(noisy, other, 0).r, 1.0) * float(abs(eyeOf(other).z - here.z) <= near);
    }
    open = sum.x / sum.y;
}
