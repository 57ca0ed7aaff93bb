package dev.vitrine.asset.internal.x3d.parse;

import java.util.List;
import java.util.Map;

/**
 * A node type that a file declares.
 *
 * @param defaults the values of its interface's fields
 * @param body an instance is the first of these; the others are not shown
 */
record Prototype(Map<String, FieldValue> defaults, List<X3dNode> body) {}
