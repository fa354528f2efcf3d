/** The built-in rock models. Not part of the API. */
@NullMarked
package org.faultshape.core.internal.rock;

import org.jspecify.annotations.NullMarked;
