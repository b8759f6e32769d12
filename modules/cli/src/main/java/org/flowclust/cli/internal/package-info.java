/** The command: its flags, and the job from input to outputs. */
@NullMarked
package org.flowclust.cli.internal;

import org.jspecify.annotations.NullMarked;
