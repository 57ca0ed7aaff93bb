// For a material's own fragment shader in ForwardRenderer: change what readSurface gives, and pass it to shade.
#ifndef VITRINE_FORWARD
#define VITRINE_FORWARD
#include <vitrine/color.glsl>
#include <vitrine/shadows.glsl>
#include <vitrine/surface.glsl>

layout(constant_id = 130) const int SHADING = 0;    // 0 physically based, 1 unlit, 2 normals
layout(constant_id = 131) const bool HAS_LIGHTS = false;

#ifdef TRANSPARENT
layout(location = 0) out vec4 weightedColor;
layout(location = 1) out float transmittance;
#else
layout(location = 0) out vec4 outputColor;
#endif

// Writes a linear colour from 0 to 1 as it is, with no light or tone mapping.
void paint(vec4 color) {
#ifdef TRANSPARENT
    // Weighted blended transparency (McGuire and Bavoil): the nearer, the more a layer counts.
    float nearness = gl_FragCoord.z * 1e4;
    float weight = color.a * clamp(pow(nearness, 6.0), 0.01, 200.0);
    weightedColor = vec4(color.rgb, 1.0) * weight;
    transmittance = 1.0 - color.a;
#else
    outputColor = vec4(encodeSrgb(color.rgb), 1.0);
#endif
}

// Lights the surface, and writes it.
void shade(Surface surface) {
    vec3 color = surface.color.rgb;
    if (SHADING == 2) {
        color = decodeSrgb(surface.normal * 0.5 + 0.5);
    } else if (SHADING == 0 && !surface.unlit) {
        vec3 light = surface.emissive + ambientLight(surface);
        for (uint i = 0; HAS_LIGHTS && i < lightCount; i++) {
            light += punctualLight(surface, lights[i]) * unshadowed(i, surface.position, surface.normal);
        }
        color = toneMap(light);
    }
    paint(vec4(color, surface.color.a));
}

#endif
