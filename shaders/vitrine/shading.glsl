// How ForwardRenderer lights and writes a Surface. Include forward.glsl or content_surface.glsl, which include this.
#ifndef VITRINE_SHADING
#define VITRINE_SHADING

#include <vitrine/color.glsl>
#include <vitrine/lighting.glsl>
#include <vitrine/shadows.glsl>

layout(constant_id = 130) const int SHADING = 0;    // the place of a constant of Shading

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
    float nearness = isOrthographic() ? max(gl_FragCoord.z * 100.0 - 48.0, 0.0) : gl_FragCoord.z * 1e4;
    float weight = color.a * clamp(pow(nearness, 6.0), 0.01, 200.0);
    // Light is capped so that the sum stays within a half float.
    weightedColor = vec4(LINEAR_TARGET ? min(color.rgb, 64.0) : color.rgb, 1.0) * weight;
    transmittance = 1.0 - color.a;
#else
    outputColor = vec4(encodeTarget(color.rgb), 1.0) * color.a;
#endif
}

#ifdef LAYERED
#include <vitrine/layered_lighting.glsl>

// The opaque surfaces and the background, with mip levels, as the target holds them.
uniform sampler2D backdrop;

// Returns what is seen through the surface, bent and blurred, in linear light with straight alpha.
vec4 behind(Surface surface, Layers layers) {
    vec3 inside = refract(-towardsEye(surface.position), surface.normal, 1.0 / max(materialLayers.ior, 1.0));
    vec4 clip = view.viewProjection * vec4(surface.position + inside * layers.thickness, 1.0);
    float blur = surface.roughness * clamp(materialLayers.ior * 2.0 - 2.0, 0.0, 1.0);
    vec4 shown = textureLod(backdrop, clip.xy / clip.w * 0.5 + 0.5, log2(view.size.x) * blur);
    if (LINEAR_TARGET) {
        // The background is not in that target.
        shown += vec4(decodeSrgb(view.background.rgb / max(view.background.a, 1e-4)), 1.0) * view.background.a * (1.0 - shown.a);
        return vec4(shown.rgb / max(shown.a, 1e-4), shown.a);
    }
    return vec4(decodeSrgb(shown.rgb / max(shown.a, 1e-4)), shown.a);
}

Layers keptLayers;
bool hasKeptLayers = false;

void keepLayers() {
    keptLayers = readLayers();
    hasKeptLayers = true;
}

vec4 lit(Surface surface) {
    Layers layers = hasKeptLayers ? keptLayers : readLayers();
    vec3 through;
    vec3 light = ambientLight(surface, layers, through);
#define ADD_LIGHT(index, source) light += punctualLight(surface, layers, source) * unshadowed(index, surface.position, surface.normal)
    FOR_EACH_LIGHT(ADD_LIGHT)
    vec4 color = vec4(toneMap(light), 1.0);
    if (HAS_TRANSMISSION) {
        // What is behind has been tone-mapped already; where that is transparent, so is the glass.
        vec4 far = behind(surface, layers);
        color.rgb += far.rgb * far.a * through;
        color.a = clamp(max(1.0 - (1.0 - far.a) * dot(through, vec3(1.0 / 3.0)), largest(color.rgb)), 1e-3, 1.0);
        color.rgb = min(color.rgb / color.a, LINEAR_TARGET ? 65000.0 : 1.0);
    }
    return color;
}
#else
vec4 lit(Surface surface) {
    vec3 light = surface.emissive + (HAS_AMBIENT ? ambientLight(surface) : vec3(0.0));
#define ADD_LIGHT(index, source) light += punctualLight(surface, source) * unshadowed(index, surface.position, surface.normal)
    FOR_EACH_LIGHT(ADD_LIGHT)
    return vec4(toneMap(light), 1.0);
}
#endif

// Lights the surface, and writes it.
void shade(Surface surface) {
    vec4 color = vec4(surface.color.rgb, 1.0);
    if (SHADING == 2) {
        color.rgb = decodeSrgb(surface.normal * 0.5 + 0.5);
    } else if (SHADING == 3) {
        color.rgb = decodeSrgb(vec3(HAS_UV0 ? fract(surfaceUvs.xy) : vec2(0.0), 0.0));
    } else if (SHADING >= 4 && SHADING <= 6) {
        color.rgb = decodeSrgb(vec3(SHADING == 4 ? surface.metallic : SHADING == 5 ? surface.roughness : surface.occlusion));
    } else if (SHADING == 7) {
        color.rgb = surface.emissive;
    } else if (SHADING == 0 && !surface.unlit) {
        color = lit(surface);
    }
    paint(vec4(color.rgb, color.a * surface.color.a));
}

#endif
