/** The command's input: an edge list, or a file that Gephi reads. */
@NullMarked
package org.flowclust.cli.internal.input;

import org.jspecify.annotations.NullMarked;
