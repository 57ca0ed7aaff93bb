// The light from all around: the view's environment, or else the built-in studio. WorldDraws binds it.
#ifndef VITRINE_AMBIENT
#define VITRINE_AMBIENT
#include <vitrine/panorama.glsl>
#include <vitrine/view.glsl>

const float PI = 3.14159265;

layout(constant_id = 140) const bool HAS_ENVIRONMENT = false;
layout(constant_id = 143) const bool HAS_AMBIENT = true;

uniform sampler2D panoramaMap;
uniform samplerCube irradianceMap;
uniform samplerCube reflectionMap;
uniform sampler2D brdfMap;

// The studio is a bright ceiling, a dim floor, and three soft lamps that move with the camera. It is worked out, not
// looked up, so it costs no start-up time. A lamp is a direction and a sharpness, and its lux.
const vec3 STUDIO_FLOOR = vec3(0.20, 0.19, 0.18);
const vec3 STUDIO_CEILING = vec3(0.62, 0.64, 0.68);
const vec4 KEY_LAMP = vec4(-0.48, 0.60, 0.64, 22.0);
const vec4 FILL_LAMP = vec4(0.80, 0.00, 0.60, 9.0);
const vec4 RIM_LAMP = vec4(0.36, 0.48, -0.80, 30.0);
const mat3 LAMP_LUX = mat3(1.62, 1.58, 1.50, 0.60, 0.62, 0.66, 0.70, 0.70, 0.70);

vec3 lampCosines(vec3 direction) {
    return mat3(view.rotation) * direction * mat3(KEY_LAMP.xyz, FILL_LAMP.xyz, RIM_LAMP.xyz);
}

// Returns what a white, matte surface with this normal gives back.
vec3 diffuseAround(vec3 normal) {
    if (HAS_ENVIRONMENT) {
        return textureLod(irradianceMap, upright(normal), 0.0).rgb * view.ambient;
    }
    vec3 wrap = inversesqrt(vec3(KEY_LAMP.w, FILL_LAMP.w, RIM_LAMP.w));
    vec3 facing = clamp((lampCosines(normal) + wrap) / (1.0 + wrap), 0.0, 1.0);
    vec3 lamps = LAMP_LUX * (facing * mix(facing, vec3(1.0), 0.6) / PI);
    return (mix(STUDIO_FLOOR, STUDIO_CEILING, 0.5 + 0.5 * upright(normal).y) + lamps) * view.ambient;
}

// Returns the light from a direction, as a surface of this roughness blurs it.
vec3 glossyAround(vec3 direction, float roughness) {
    if (HAS_ENVIRONMENT) {
        return textureLod(reflectionMap, upright(direction), 5.0 * roughness * (2.0 - roughness)).rgb * view.ambient;
    }
    // A lamp is a spherical Gaussian, and so is its blur.
    float alpha = roughness * roughness;
    vec3 sharpness = 1.0 / (1.0 / vec3(KEY_LAMP.w, FILL_LAMP.w, RIM_LAMP.w) + 2.0 * alpha * alpha);
    vec3 lamps = LAMP_LUX * (sharpness / (2.0 * PI) * exp(sharpness * (lampCosines(direction) - 1.0)));
    float height = clamp(0.5 + upright(direction).y / (0.25 + 1.75 * roughness), 0.0, 1.0);
    return (mix(STUDIO_FLOOR, STUDIO_CEILING, height) + lamps) * view.ambient;
}

// Returns the light from a direction, unblurred; pixel is the angle that a pixel covers.
vec3 skyAround(vec3 direction, float pixel) {
    if (!HAS_ENVIRONMENT) {
        return glossyAround(direction, 0.0);
    }
    float mip = log2(pixel * textureSize(panoramaMap, 0).x / (2.0 * PI));
    return textureLod(panoramaMap, panoramaUv(upright(direction)), mip).rgb * view.ambient;
}

// Returns what multiplies F0 and what F90 in a surface's whole reflection.
vec2 splitSum(float seen, float roughness) {
    if (HAS_ENVIRONMENT) {
        return textureLod(brdfMap, vec2(seen, roughness), 0.0).xy;
    }
    // Brian Karis's fit of that table.
    vec4 fit = roughness * vec4(-1.0, -0.0275, -0.572, 0.022) + vec4(1.0, 0.0425, 1.04, -0.04);
    return vec2(-1.04, 1.04) * (min(fit.x * fit.x, exp2(-9.28 * seen)) * fit.x + fit.y) + fit.zw;
}

#endif
