/** Reads triangulated surfaces. Not part of the API. */
@NullMarked
package org.faultshape.core.internal.surface;

import org.jspecify.annotations.NullMarked;
