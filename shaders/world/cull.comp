#version 450
// Adds each object whose box reaches into the view to its batch's command, as a camera-relative instance.
#include <vitrine/batches.glsl>
#include <vitrine/objects.glsl>

layout(local_size_x = 64) in;

layout(std430) buffer Commands {
    Command commands[];
};

layout(std430) writeonly buffer Instances {
    mat3x4 instances[];
};

layout(push_constant) uniform Cull {
    uint count;
    float margin;   // how far outside the view an object may be; below 0, any distance
};

bool isOutside(vec3 inward, mat3x4 placement, Batch batch) {
    vec3 center = vec4(batch.center, 1.0) * placement;
    float reach = dot(abs(mat3(placement) * inward), batch.halfSize);
    return dot(center, inward) + reach * 1.001 + margin * length(inward) < 0.0;
}

void main() {
    uint index = invocationIndex();
    if (index >= count || objects[index].batch == NO_BATCH) {
        return;
    }
    Object object = objects[index];
    Batch batch = batches[object.batch];
    mat3x4 placement = placementOf(object);
    // The four sides meet at the camera, so they also remove what is behind it; there is no far plane.
    mat3 rows = transpose(mat3(
            view.viewProjection[0].xyw, view.viewProjection[1].xyw, view.viewProjection[2].xyw));
    // Two pixels to spare, for points and lines.
    vec2 wider = 1.0 + 4.0 * view.size.zw;
    if (margin >= 0.0 && (isOutside(rows[2] * wider.x + rows[0], placement, batch)
            || isOutside(rows[2] * wider.x - rows[0], placement, batch)
            || isOutside(rows[2] * wider.y + rows[1], placement, batch)
            || isOutside(rows[2] * wider.y - rows[1], placement, batch))) {
        return;
    }
    instances[batch.firstInstance + atomicAdd(commands[batch.command].instanceCount, 1u)] = placement;
}
