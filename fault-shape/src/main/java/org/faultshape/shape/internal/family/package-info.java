/** The built-in maps from parameters to faults. Not part of the API. */
@NullMarked
package org.faultshape.shape.internal.family;

import org.jspecify.annotations.NullMarked;
