/** What the readers of text formats share: lines, words and numbers, read without making strings of them. */
@NullMarked
package dev.vitrine.asset.internal.text;

import org.jspecify.annotations.NullMarked;
