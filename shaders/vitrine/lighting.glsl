// Metallic-roughness shading as glTF defines it, by punctual lights and by the built-in studio.
#ifndef VITRINE_LIGHTING
#define VITRINE_LIGHTING
#include <vitrine/view.glsl>

const float PI = 3.14159265;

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

// A soft lamp of the studio, as a spherical Gaussian: its blur by a rough surface is another one.
void studioLamp(vec3 toLamp, float sharpness, vec3 lux, vec3 normal, vec3 mirror, float blur, inout vec3 diffuse, inout vec3 glossy) {
    float wrap = 1.0 / sqrt(sharpness);
    float facing = clamp((dot(normal, toLamp) + wrap) / (1.0 + wrap), 0.0, 1.0);
    diffuse += lux * (facing * mix(facing, 1.0, 0.6) / PI);
    float widened = sharpness / (1.0 + sharpness * blur);
    glossy += lux * (widened / (2.0 * PI) * exp(widened * (dot(mirror, toLamp) - 1.0)));
}

// Returns what the studio adds: a bright ceiling, a dim floor, and three lamps that move with the camera.
// It is worked out, not looked up, so it costs no start-up time.
vec3 studioLight(Surface surface) {
    vec3 toEye = normalize(-surface.position);
    float seen = clamp(dot(surface.normal, toEye), 1e-3, 1.0);
    float alpha = surface.roughness * surface.roughness;
    vec3 mirror = normalize(mix(reflect(-toEye, surface.normal), surface.normal, alpha * 0.9));

    const vec3 floorLight = vec3(0.17, 0.16, 0.15);
    const vec3 ceilingLight = vec3(0.56, 0.58, 0.62);
    vec3 diffuse = mix(floorLight, ceilingLight, 0.5 + 0.5 * surface.normal.y);
    vec3 glossy = mix(floorLight, ceilingLight, clamp(0.5 + mirror.y / (0.25 + 1.75 * surface.roughness), 0.0, 1.0));
    mat3 toWorld = transpose(mat3(view.rotation));
    float blur = 2.0 * alpha * alpha;
    studioLamp(toWorld * vec3(-0.48, 0.60, 0.64), 22.0, vec3(1.62, 1.58, 1.50), surface.normal, mirror, blur, diffuse, glossy);
    studioLamp(toWorld * vec3(0.80, 0.00, 0.60), 9.0, vec3(0.56, 0.58, 0.62), surface.normal, mirror, blur, diffuse, glossy);
    studioLamp(toWorld * vec3(0.36, 0.48, -0.80), 30.0, vec3(0.70), surface.normal, mirror, blur, diffuse, glossy);

    // Brian Karis's fit of the split-sum table, and Fdez-Aguera's term for light that bounces more than once.
    vec4 fit = surface.roughness * vec4(-1.0, -0.0275, -0.572, 0.022) + vec4(1.0, 0.0425, 1.04, -0.04);
    vec2 table = vec2(-1.04, 1.04) * (min(fit.x * fit.x, exp2(-9.28 * seen)) * fit.x + fit.y) + fit.zw;
    vec3 f0 = reflectance(surface);
    vec3 once = f0 * table.x + table.y;
    vec3 average = f0 + (1.0 - f0) / 21.0;
    float lost = 1.0 - table.x - table.y;
    vec3 again = once * average * lost / (1.0 - average * lost);
    vec3 body = surface.color.rgb * (1.0 - surface.metallic) * (1.0 - once - again);
    return (once * glossy + (again + body) * diffuse) * (surface.occlusion * view.ambient);
}

#endif
