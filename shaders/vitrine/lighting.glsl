// Metallic-roughness shading as glTF defines it, by punctual lights and by the light from all around.
#ifndef VITRINE_LIGHTING
#define VITRINE_LIGHTING
#include <vitrine/ambient.glsl>

struct Surface {
    vec3 position;      // relative to the camera
    vec3 normal;
    vec4 color;
    float metallic;
    float roughness;
    float occlusion;
    vec3 emissive;
    bool unlit;
};

struct Light {
    vec3 position;      // in the world; see fromCamera
    float range;        // infinite if it has none
    vec3 positionRest;
    float directional;  // 1 or 0
    vec3 direction;     // where it shines
    float coneScale;    // a spot's falloff is (cos * coneScale + coneOffset) squared, from 0 to 1
    vec3 intensity;
    float coneOffset;
};

// The world's lights. WorldDraws binds them.
layout(std430) readonly buffer Lights {
    uint lightCount;
    Light lights[];
};

// The same buffer as uniforms, which a software driver reads once for all pixels of a block.
layout(std140) uniform FirstLights {
    uint unusedCount;
    Light firstLights[4];
};

// Set by WorldDraws: how many lights there are, up to 5 for any more than 4; and a bit for each of the first four
// that is directional.
layout(constant_id = 141) const uint FEW_LIGHTS = 5u;
layout(constant_id = 142) const uint DIRECTIONAL_LIGHTS = 0u;

// Runs ACTION(index, light) for each light. A few are written out, each for its kind: lavapipe unrolls no loop.
#define IF_FEW(ACTION, index) if (index < FEW_LIGHTS && FEW_LIGHTS < 5u) { ACTION(index, firstLight(index)); }
#define FOR_EACH_LIGHT(ACTION) IF_FEW(ACTION, 0u) IF_FEW(ACTION, 1u) IF_FEW(ACTION, 2u) IF_FEW(ACTION, 3u) \
        if (FEW_LIGHTS == 5u) { for (uint i = 0u; i < lightCount; i++) { ACTION(i, lights[i]); } }

Light firstLight(uint index) {
    Light light = firstLights[index];
    light.directional = float(DIRECTIONAL_LIGHTS >> index & 1u);
    return light;
}

float largest(vec3 color) {
    return max(color.r, max(color.g, color.b));
}

// Schlick's weight of the reflection at a grazing angle.
float grazing(float cosine) {
    float away = 1.0 - clamp(cosine, 0.0, 1.0);
    return away * away * away * away * away;
}

// Returns the GGX lobe with Smith's visibility, times the cosine of the light.
float glossy(vec3 normal, float roughness, vec3 toEye, vec3 toLight) {
    float facing = max(dot(normal, toLight), 0.0);
    float seen = max(dot(normal, toEye), 1e-4);
    float aligned = clamp(dot(normal, normalize(toEye + toLight + 1e-6)), 0.0, 1.0);
    float alpha = max(roughness * roughness, 0.002);
    float alpha2 = alpha * alpha;
    float spread = aligned * aligned * (alpha2 - 1.0) + 1.0;
    float hidden = facing * sqrt(seen * seen * (1.0 - alpha2) + alpha2) + seen * sqrt(facing * facing * (1.0 - alpha2) + alpha2);
    return alpha2 * facing / (2.0 * PI * hidden * spread * spread);
}

vec3 reflectance(Surface surface) {
    return mix(vec3(0.04), surface.color.rgb, surface.metallic);
}

// Returns the light that reaches the camera for one lux from a direction.
vec3 reflected(Surface surface, vec3 toLight) {
    vec3 toEye = towardsEye(surface.position);
    float edge = grazing(dot(toEye, normalize(toEye + toLight + 1e-6)));
    float matte = (1.0 - surface.metallic) * 0.96 * (1.0 - edge) * max(dot(surface.normal, toLight), 0.0) / PI;
    return surface.color.rgb * matte
            + mix(reflectance(surface), vec3(1.0), edge) * glossy(surface.normal, surface.roughness, toEye, toLight);
}

// Returns the lux with which a light arrives at a camera-relative position, and gives the way to it.
vec3 arriving(Light light, vec3 position, out vec3 toLight) {
    if (light.directional > 0.0) {
        toLight = -light.direction;
        return light.intensity;
    }
    vec3 offset = fromCamera(light.position, light.positionRest) - position;
    float distance2 = max(dot(offset, offset), 1e-12);
    toLight = offset * inversesqrt(distance2);
    float reach = distance2 / (light.range * light.range);
    float cone = clamp(dot(-toLight, light.direction) * light.coneScale + light.coneOffset, 0.0, 1.0);
    return light.intensity * (clamp(1.0 - reach * reach, 0.0, 1.0) * cone * cone / distance2);
}

// Returns what one light adds.
vec3 punctualLight(Surface surface, Light light) {
    vec3 toLight;
    vec3 lux = arriving(light, surface.position, toLight);
    return lux * reflected(surface, toLight);
}

// The rougher a surface, the nearer to its normal lies the middle of what it reflects.
vec3 mirrorDirection(vec3 normal, float roughness, vec3 toEye) {
    return normalize(mix(reflect(-toEye, normal), normal, roughness * roughness * 0.9) + 1e-15);
}

// Fdez-Aguera's term for the light that bounces between microfacets more than once.
vec3 scattered(vec3 once, vec3 f0, vec2 table) {
    vec3 average = f0 + (1.0 - f0) / 21.0;
    float lost = 1.0 - table.x - table.y;
    return once * average * lost / (1.0 - average * lost);
}

// Returns what the light from all around adds.
vec3 ambientLight(Surface surface) {
    vec3 toEye = towardsEye(surface.position);
    vec2 table = splitSum(clamp(dot(surface.normal, toEye), 1e-3, 1.0), surface.roughness);
    vec3 f0 = reflectance(surface);
    vec3 once = f0 * table.x + table.y;
    vec3 again = scattered(once, f0, table);
    vec3 body = surface.color.rgb * (1.0 - surface.metallic) * (1.0 - once - again);
    return (once * glossyAround(mirrorDirection(surface.normal, surface.roughness, toEye), surface.roughness)
            + (again + body) * diffuseAround(surface.normal)) * surface.occlusion;
}

#endif
