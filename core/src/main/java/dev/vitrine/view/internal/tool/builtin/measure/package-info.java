/** The measuring tools, and how measurements are drawn. Like any tool, they use only the exported API. */
@NullMarked
package dev.vitrine.view.internal.tool.builtin.measure;

import org.jspecify.annotations.NullMarked;
