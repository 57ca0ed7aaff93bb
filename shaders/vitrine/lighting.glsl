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

vec3 reflectance(Surface surface) {
    return mix(vec3(0.04), surface.color.rgb, surface.metallic);
}

// Returns the light that reaches the camera for one lux from a direction: GGX, Smith, Schlick and Lambert.
vec3 reflected(Surface surface, vec3 toLight) {
    vec3 toEye = normalize(-surface.position);
    vec3 halfway = normalize(toEye + toLight + 1e-6);
    float facing = max(dot(surface.normal, toLight), 0.0);
    float seen = max(dot(surface.normal, toEye), 1e-4);
    float aligned = max(dot(surface.normal, halfway), 0.0);
    float alpha = max(surface.roughness * surface.roughness, 0.002);
    float alpha2 = alpha * alpha;
    float spread = aligned * aligned * (alpha2 - 1.0) + 1.0;
    float visibility = 0.5 / (facing * sqrt(seen * seen * (1.0 - alpha2) + alpha2)
            + seen * sqrt(facing * facing * (1.0 - alpha2) + alpha2));
    float away = 1.0 - clamp(dot(toEye, halfway), 0.0, 1.0);
    float grazing = away * away * away * away * away;
    vec3 specular = mix(reflectance(surface), vec3(1.0), grazing) * (visibility * alpha2 / (spread * spread));
    vec3 diffuse = surface.color.rgb * ((1.0 - surface.metallic) * 0.96 * (1.0 - grazing));
    return (diffuse + specular) * (facing / PI);
}

// Returns what one light adds.
vec3 punctualLight(Surface surface, Light light) {
    if (light.directional > 0.0) {
        return light.intensity * reflected(surface, -light.direction);
    }
    vec3 offset = fromCamera(light.position, light.positionRest) - surface.position;
    float distance2 = max(dot(offset, offset), 1e-12);
    vec3 toLight = offset * inversesqrt(distance2);
    float reach = distance2 / (light.range * light.range);
    float cone = clamp(dot(-toLight, light.direction) * light.coneScale + light.coneOffset, 0.0, 1.0);
    float falloff = clamp(1.0 - reach * reach, 0.0, 1.0) * cone * cone / distance2;
    return falloff > 0.0 ? light.intensity * falloff * reflected(surface, toLight) : vec3(0.0);
}

// Returns what the light from all around adds.
vec3 ambientLight(Surface surface) {
    vec3 toEye = normalize(-surface.position);
    float alpha = surface.roughness * surface.roughness;
    vec3 mirror = normalize(mix(reflect(-toEye, surface.normal), surface.normal, alpha * 0.9));
    vec2 table = splitSum(clamp(dot(surface.normal, toEye), 1e-3, 1.0), surface.roughness);
    vec3 f0 = reflectance(surface);
    vec3 once = f0 * table.x + table.y;
    // Fdez-Aguera's term for the light that bounces between microfacets more than once.
    vec3 average = f0 + (1.0 - f0) / 21.0;
    float lost = 1.0 - table.x - table.y;
    vec3 again = once * average * lost / (1.0 - average * lost);
    vec3 body = surface.color.rgb * (1.0 - surface.metallic) * (1.0 - once - again);
    return (once * glossyAround(mirror, surface.roughness) + (again + body) * diffuseAround(surface.normal)) * surface.occlusion;
}

#endif
