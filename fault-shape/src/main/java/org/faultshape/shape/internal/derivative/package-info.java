/** The forms of the shape derivative. Not part of the API. */
@NullMarked
package org.faultshape.shape.internal.derivative;

import org.jspecify.annotations.NullMarked;
