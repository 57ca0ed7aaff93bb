#version 450
// Adds one light. SAMPLE is 0 where that one stands for the whole pixel; gl_SampleID runs the shader for each.
#include <vitrine/lighting.glsl>
#include "gbuffer.glsl"

#ifdef EACH_SAMPLE
#define SAMPLE gl_SampleID
#else
#define SAMPLE 0
#endif

layout(location = 0) flat in int lightIndex;
layout(location = 0) out vec4 added;

void main() {
    float away = load(depth, SAMPLE).r;
    vec4 color = load(albedo, SAMPLE);
    vec4 facing = load(normal, SAMPLE);
    vec3 ray = normalize(positionAt((floor(gl_FragCoord.xy) + 0.5) * view.size.zw, 1e-4));
    Surface surface = Surface(ray * away, facing.xyz, vec4(color.rgb, 1.0), color.a, facing.w, 1.0, vec3(0.0), false);
    added = vec4(away > 0.0 ? punctualLight(surface, lights[lightIndex]) : vec3(0.0), 0.0);
}
