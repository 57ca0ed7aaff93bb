// For a fragment shader of WorldDraws: readSurface gives the material at this pixel.
#ifndef VITRINE_SURFACE
#define VITRINE_SURFACE
#include <vitrine/attributes.glsl>
#include <vitrine/lighting.glsl>
#include <vitrine/material.glsl>
#include <vitrine/sections.glsl>

// Set by WorldDraws. A blended material is solid from this alpha up, and drawn among the opaque ones there.
layout(constant_id = 120) const float SOLID_ALPHA = 0.5;
layout(constant_id = 121) const bool IS_TRANSPARENT_PASS = false;

layout(location = 0) in vec3 surfacePosition;
layout(location = 1) in vec3 surfaceNormal;
#if VARYINGS >= 1
layout(location = 2) in vec4 surfaceUvs;
#else
const vec4 surfaceUvs = vec4(0.0);
#endif
#if VARYINGS >= 2
layout(location = 3) in vec4 surfaceTangent;
layout(location = 4) in vec4 surfaceColor;
layout(location = 5) flat in float surfaceScale;
#else
const vec4 surfaceTangent = vec4(0.0);
const vec4 surfaceColor = vec4(1.0);
#endif
#ifdef HAS_APPEARANCE
#include <vitrine/appearance.glsl>
layout(location = 13) flat in vec4 surfaceAppearance;
#endif

vec4 readBaseColor() {
    vec4 color = baseColorFactor();
    if (HAS_COLORS) {
        color *= surfaceColor;
    }
    if (BASE_COLOR_UV >= 0) {
        color *= texture(baseColorMap, textureUv(surfaceUvs, 0, BASE_COLOR_UV));
    }
#ifdef HAS_APPEARANCE
    color.rgb = appearanceColor(surfaceAppearance, color.rgb);
#endif
    return color;
}

// Discards the pixel if a section plane cuts it away, or if it lies beyond a round point's rim.
void cutAway() {
    discardIfSectioned(surfacePosition);
#if VARYINGS >= 2
    if (IS_POINTS) {
        if (material.pointSize >= 4.0 && length(gl_PointCoord - 0.5) > 0.5) {
            discard;
        }
    }
#endif
}

// Discards the pixel if it does not belong in this pass, and returns its opacity.
float cutOut(float alpha) {
    cutAway();
    if (ALPHA_MODE == 1 && alpha < material.alphaCutoff) {
        discard;
    }
    if (ALPHA_MODE == 2 && !IS_TRANSPARENT_PASS && alpha < SOLID_ALPHA) {
        discard;
    }
    return !IS_TRANSPARENT_PASS ? 1.0 : (ALPHA_MODE == 2 ? alpha : 1.0) * abs(view.modelColor.a);
}

vec3 unitOrZero(vec3 direction) {
    return direction * inversesqrt(max(dot(direction, direction), 1e-30));
}

float facingSign() {
    return !IS_TRIANGLES || gl_FrontFacing ? 1.0 : -1.0;
}

// Returns the normal of the front face, with no normal map.
vec3 frontNormal() {
    if (!IS_TRIANGLES) {
        return HAS_NORMALS ? faceforward(unitOrZero(surfaceNormal), -towardsEye(surfacePosition), surfaceNormal) : vec3(0.0, 1.0, 0.0);
    }
    return HAS_NORMALS
            ? unitOrZero(surfaceNormal)
            : facingSign() * unitOrZero(cross(unitOrZero(dFdy(surfacePosition)), unitOrZero(dFdx(surfacePosition))));
}

// Tilts the front's normal by a texel of a normal map that is read at uv.
vec3 bumped(vec3 normal, vec2 uv, vec3 texel, float scale) {
    if (!IS_TRIANGLES) {
        return normal;
    }
    if (texel.z == 0.0) {
        // BC5 holds X and Y alone.
        vec2 tilt = texel.xy * 2.0 - 1.0;
        texel.z = 0.5 + 0.5 * sqrt(max(1.0 - dot(tilt, tilt), 0.0));
    }
    vec3 right;
    vec3 up;
    if (HAS_NORMALS && HAS_TANGENTS) {
        right = unitOrZero(surfaceTangent.xyz - normal * dot(normal, surfaceTangent.xyz));
        up = cross(normal, right) * sign(surfaceTangent.w);
    } else {
        // V grows downwards in the picture, and a normal map's green points up.
        vec3 alongX = dFdx(surfacePosition);
        vec3 alongY = dFdy(surfacePosition);
        vec2 uvX = dFdx(uv);
        vec2 uvY = dFdy(uv);
        float flip = uvX.x * uvY.y < uvY.x * uvX.y ? -1.0 : 1.0;
        right = flip * (alongX * uvY.y - alongY * uvX.y);
        up = flip * (alongX * uvY.x - alongY * uvX.x);
        right = unitOrZero(right - normal * dot(normal, right));
        up = unitOrZero(up - normal * dot(normal, up));
    }
    vec3 bump = texel * 2.0 - 1.0;
    return unitOrZero((right * bump.x + up * bump.y) * scale + normal * bump.z);
}

vec3 readNormal() {
    vec3 normal = frontNormal();
    if (NORMAL_UV >= 0) {
        vec2 uv = textureUv(surfaceUvs, 2, NORMAL_UV);
        normal = bumped(normal, uv, texture(normalMap, uv).xyz, material.normalScale);
    }
    return normal * facingSign();
}

// Shades a back face that is seen through a cut as the cap of the section.
void cap(inout Surface surface) {
#ifdef HAS_APPEARANCE
    capBackFace(surface, appearanceColor(surfaceAppearance, baseColorFactor().rgb));
#else
    capBackFace(surface, baseColorFactor().rgb);
#endif
}

Surface readSurface() {
    Surface surface;
    surface.position = surfacePosition;
    surface.normal = readNormal();
    surface.color = readBaseColor();
    surface.metallic = material.metallic;
    surface.roughness = material.roughness;
    surface.occlusion = 1.0;
    surface.emissive = material.emissive;
    surface.unlit = IS_UNLIT || (!IS_TRIANGLES && !HAS_NORMALS);
    if (METALLIC_ROUGHNESS_UV >= 0) {
        vec4 both = texture(metallicRoughnessMap, textureUv(surfaceUvs, 1, METALLIC_ROUGHNESS_UV));
        surface.roughness *= both.g;
        surface.metallic *= both.b;
    }
    if (OCCLUSION_UV >= 0) {
        surface.occlusion = mix(1.0, texture(occlusionMap, textureUv(surfaceUvs, 3, OCCLUSION_UV)).r, material.occlusionStrength);
    }
    if (EMISSIVE_UV >= 0) {
        surface.emissive *= texture(emissiveMap, textureUv(surfaceUvs, 4, EMISSIVE_UV)).rgb;
    }
#ifdef HAS_APPEARANCE
    surface.emissive = appearanceEmission(surfaceAppearance, surface.emissive);
#endif
    if (SECTIONS > 0 && IS_TRIANGLES && !IS_TRANSPARENT_PASS && ALPHA_MODE == 0) {
        cap(surface);
    }
#ifdef BEFORE_CUT_OUT
    BEFORE_CUT_OUT();
#endif
    // Last, as a discarded pixel gives its neighbours no derivatives.
    surface.color.a = cutOut(surface.color.a);
#ifdef HAS_APPEARANCE
    if (IS_TRANSPARENT_PASS) {
        surface.unlit = surface.unlit || appearanceIs(surfaceAppearance, APPEARANCE_GHOSTED);
        surface.color.a *= IS_TRIANGLES
                ? appearanceOpacity(surfaceAppearance, dot(surface.normal, towardsEye(surfacePosition)))
                : appearanceOpacity(surfaceAppearance);
    }
#endif
    return surface;
}

#endif
