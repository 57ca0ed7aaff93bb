/** The tools that {@link dev.vitrine.view.ViewTool} names. They use the exported API alone, as an application's would. */
@NullMarked
package dev.vitrine.view.internal.tool.builtin;

import org.jspecify.annotations.NullMarked;
