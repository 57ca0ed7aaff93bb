#version 450
// Panorama to cube faces, with four samples for each texel so that a small sun keeps its energy.
#include "cube.glsl"
#include <vitrine/panorama.glsl>

layout(local_size_x = 8, local_size_y = 8) in;

uniform sampler2D panorama;
layout(rgba16f) writeonly uniform image2DArray radiance;

void main() {
    int side = imageSize(radiance).x;
    float mip = max(0.0, log2(textureSize(panorama, 0).x / (8.0 * side)));
    vec3 sum = vec3(0.0);
    for (int i = 0; i < 4; i++) {
        vec2 at = gl_GlobalInvocationID.xy + 0.25 + 0.5 * vec2(i & 1, i >> 1);
        sum += textureLod(panorama, panoramaUv(normalize(cubePoint(at, gl_GlobalInvocationID.z, side))), mip).rgb;
    }
    imageStore(radiance, ivec3(gl_GlobalInvocationID), vec4(clamp(sum / 4.0, 0.0, 65000.0), 1.0));
}
