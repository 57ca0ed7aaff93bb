// Section planes, for geometry and for content alike.
#ifndef VITRINE_SECTIONS
#define VITRINE_SECTIONS

#include <vitrine/attributes.glsl>
#include <vitrine/lighting.glsl>

// Discards the pixel if a section plane cuts this camera-relative position away.
void discardIfSectioned(vec3 position) {
    if (SECTIONS > 0) {
        for (int i = 0; i < SECTIONS; i++) {
            if (dot(view.sections[i], vec4(position, 1.0)) > 0.0) {
                discard;
            }
        }
    }
}

// Makes a surface the hatched cap of a section, with the plane's normal.
void hatchAsCap(inout Surface surface, vec3 color, vec3 normal) {
    float stripe = abs(fract(dot(gl_FragCoord.xy + view.tile.xy, vec2(1.0)) / (10.0 * view.scale)) - 0.5);
    surface.normal = normal;
    surface.color.rgb = mix(color, vec3(0.5), 0.15) * mix(0.35, 0.8, smoothstep(0.04, 0.14, stripe));
    surface.metallic = 0.0;
    surface.roughness = 1.0;
    surface.occlusion = 1.0;
    surface.emissive = vec3(0.0);
}

// A back face that is seen through a cut is the inside of a solid, so it is shaded as if it lay in the plane.
void capBackFace(inout Surface surface, vec3 color) {
    vec3 toEye = towardsEye(surface.position);
    float nearest = isOrthographic() ? 1e30 : length(surface.position);
    vec3 normal = vec3(0.0);
    for (int i = 0; i < SECTIONS; i++) {
        float facing = dot(view.sections[i].xyz, toEye);
        float way = -dot(view.sections[i], vec4(surface.position, 1.0)) / max(facing, 1e-20);
        if (facing > 0.0 && way < nearest) {
            nearest = way;
            normal = view.sections[i].xyz;
        }
    }
    if (!gl_FrontFacing && view.sectionCaps > 0.0 && normal != vec3(0.0)) {
        surface.position += toEye * nearest;
        hatchAsCap(surface, color, normal);
    }
}

#endif
