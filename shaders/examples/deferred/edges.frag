#version 450
// Survives, and so marks the stencil, only where a pixel's samples hold different surfaces.
#include "gbuffer.glsl"

void main() {
    bool same = true;
    for (int i = 1; i < SAMPLES; i++) {
        same = same && load(depth, i).r == load(depth, 0).r
                && load(normal, i) == load(normal, 0) && load(albedo, i) == load(albedo, 0);
    }
    if (same) {
        discard;
    }
}
