/**
 * What one pass records: a tree of nodes that set pipelines, bind resources by name, draw and dispatch. Imports
 * {@code graph}, {@code gpu} and {@code texture}.
 */
@NullMarked
package dev.vitrine.draw;

import org.jspecify.annotations.NullMarked;
