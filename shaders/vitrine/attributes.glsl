// Which vertex attributes the geometry being drawn has. WorldDraws sets these.
#ifndef VITRINE_ATTRIBUTES
#define VITRINE_ATTRIBUTES

layout(constant_id = 101) const bool HAS_NORMALS = false;
layout(constant_id = 102) const bool HAS_TANGENTS = false;
layout(constant_id = 103) const bool HAS_UV0 = false;
layout(constant_id = 104) const bool HAS_UV1 = false;
layout(constant_id = 105) const bool HAS_COLORS = false;
layout(constant_id = 106) const bool IS_TRIANGLES = true;
layout(constant_id = 107) const bool HAS_VOLUME = false;    // the material has a thickness, which the object's scale scales

#endif
