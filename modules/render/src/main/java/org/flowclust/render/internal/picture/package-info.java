/** Outlines, names and a legend, drawn alike in Preview and in the command's pictures. */
@NullMarked
package org.flowclust.render.internal.picture;

import org.jspecify.annotations.NullMarked;
