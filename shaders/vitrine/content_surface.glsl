// For the fragment shader of a ContentDraw: make a Surface with contentSurface, change it, and pass it to shadeContent or
// shadeRayHit. They light it, or write what the pass wants instead, and cut it by the view's sections.
#ifndef VITRINE_CONTENT_SURFACE
#define VITRINE_CONTENT_SURFACE

#include <vitrine/content.glsl>
#include <vitrine/sections.glsl>

#if defined(CONTENT_SHADOW)
void shade(Surface surface) {}
#elif defined(CONTENT_SELECTION_MASK)
layout(location = 0) out float selectionMask;

void shade(Surface surface) {
    selectionMask = 1.0;
}
#else
const vec4 surfaceUvs = vec4(0.0);
#include <vitrine/shading.glsl>
#endif

// The same as NodeContent.Ray: sections have cut away what lies before its start and beyond its end.
struct ContentRay {
    vec3 origin;
    vec3 direction;     // of length 1
    float start;
    float end;
};

// Returns a white dielectric of middling roughness, from a point of the node and the outward normal there.
Surface contentSurface(vec3 point, vec3 normal) {
    vec3 turned = mat3(nodePlacement.inverseRows) * normal;
    turned /= max(largest(abs(turned)), 1e-30);
    return Surface(fromNode(point), turned / max(length(turned), 1e-30), vec4(1.0), 0.0, 0.5, 1.0, vec3(0.0), false);
}

#ifdef HAS_APPEARANCE
#include <vitrine/appearance.glsl>

// Content is drawn among the opaque surfaces, so what is see-through leaves out pixels in an 8 by 8 Bayer pattern.
void applyNodeAppearance(inout Surface surface) {
    vec4 appearance = nodePlacement.appearance;
    uvec2 pixel = uvec2(gl_FragCoord.xy + view.tile.xy);
    uint rank = ((pixel.x ^ pixel.y) & 1u) << 5 | (pixel.y & 1u) << 4
            | ((pixel.x ^ pixel.y) & 2u) << 2 | (pixel.y & 2u) << 1 | ((pixel.x ^ pixel.y) & 4u) >> 1 | (pixel.y & 4u) >> 2;
    if (appearanceOpacity(appearance, dot(surface.normal, towardsEye(surface.position))) * 64.0 < float(rank) + 0.5) {
        discard;
    }
    surface.color.rgb = appearanceColor(appearance, surface.color.rgb);
    surface.emissive = appearanceEmission(appearance, surface.emissive);
    surface.unlit = surface.unlit || appearanceIs(appearance, APPEARANCE_GHOSTED);
}
#endif

// For content that is rasterised: the surface is where the primitive is.
void shadeContent(Surface surface) {
    discardIfSectioned(surface.position);
#ifdef HAS_APPEARANCE
    applyNodeAppearance(surface);
#endif
    if (!gl_FrontFacing) {
        surface.normal = -surface.normal;
    }
    if (SECTIONS > 0) {
        capBackFace(surface, surface.color.rgb);
    }
    surface.color.a = 1.0;
    shade(surface);
}

// Returns the camera-relative ray through this sample, and the normal of the section through which it enters, or zero.
ContentRay passRay(out vec3 entrance) {
#ifdef CONTENT_SHADOW
    vec2 place = gl_FragCoord.xy / SHADOW_SIDE;
#else
    vec2 place = (floor(gl_FragCoord.xy) + gl_SamplePosition) * view.size.zw;
#endif
    // The ray is where two planes meet, whatever the projection.
    mat4 rows = transpose(passViewProjection());
    vec4 across = rows[0] - (place.x * 2.0 - 1.0) * rows[3];
    vec4 down = rows[1] - (place.y * 2.0 - 1.0) * rows[3];
    across /= length(across.xyz);
    down /= length(down.xyz);
    vec3 along = cross(across.xyz, down.xyz);
    vec4 near = rows[3] - rows[2];
    ContentRay ray;
    ray.origin = -(across.w * cross(down.xyz, along) + down.w * cross(along, across.xyz)) / dot(along, along);
    ray.direction = normalize(along) * sign(dot(near.xyz, along));
    ray.start = -dot(near, vec4(ray.origin, 1.0)) / dot(near.xyz, ray.direction);
    ray.end = 1e25;
    entrance = vec3(0.0);
    for (int i = 0; i < SECTIONS; i++) {
        float rate = dot(view.sections[i].xyz, ray.direction);
        float crossing = -dot(view.sections[i], vec4(ray.origin, 1.0)) / (rate < 0.0 ? min(rate, -1e-12) : max(rate, 1e-12));
        if (rate >= 0.0) {
            ray.end = min(ray.end, crossing);
        } else if (crossing > ray.start) {
            ray.start = crossing;
            entrance = view.sections[i].xyz;
        }
    }
    return ray;
}

// Returns the ray through this sample in the node's space. A shader that calls it runs for each sample, so edges are smooth.
ContentRay contentRay() {
    vec3 entrance;
    ContentRay ray = passRay(entrance);
    vec3 direction = ray.direction * mat3(nodePlacement.inverseRows);
    float scale = length(direction);
    return ContentRay(toNode(ray.origin), direction / scale, ray.start * scale, ray.end * scale);
}

// For content that is ray-cast: the surface is the first that contentRay crosses from its start on, and sets the depth.
// Where that is the inside of a solid that a section has cut open, it becomes the cap.
void shadeRayHit(Surface surface) {
    vec3 entrance;
    ContentRay ray = passRay(entrance);
    float way = dot(surface.position - ray.origin, ray.direction);
    bool inside = dot(surface.normal, ray.direction) > 1e-3;
    bool capped = inside && view.sectionCaps > 0.0 && entrance != vec3(0.0);
    if (way < ray.start || (capped ? ray.start : way) > ray.end) {
        discard;
    }
#ifdef HAS_APPEARANCE
    applyNodeAppearance(surface);
#endif
    if (capped) {
        surface.position = ray.origin + ray.start * ray.direction;
        hatchAsCap(surface, surface.color.rgb, entrance);
    } else if (inside) {
        surface.normal = -surface.normal;
    }
    vec4 clip = passViewProjection() * vec4(surface.position, 1.0);
    gl_FragDepth = clamp(clip.z / clip.w, 0.0, 1.0);
    surface.color.a = 1.0;
    shade(surface);
}

#endif
