#version 450
// Stores the surface, and starts the sum of light with what needs no lamp.
#include <vitrine/surface.glsl>

layout(location = 0) out vec4 light;    // alpha: 0 background, 1 lit, 2 unlit
layout(location = 1) out vec4 albedo;   // alpha: metallic
layout(location = 2) out vec4 normal;   // w: roughness
layout(location = 3) out float depth;   // the distance from the camera, or 0 where lamps add nothing

void main() {
    Surface surface = readSurface();
    light = surface.unlit ? vec4(surface.color.rgb, 2.0) : vec4(surface.emissive + ambientLight(surface), 1.0);
    albedo = vec4(surface.color.rgb, surface.metallic);
    normal = vec4(surface.normal, surface.roughness);
    depth = surface.unlit ? 0.0 : length(surface.position);
}
