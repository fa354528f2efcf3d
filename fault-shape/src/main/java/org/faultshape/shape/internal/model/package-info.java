/** Predictions and their derivatives, from any forward model. Not part of the API. */
@NullMarked
package org.faultshape.shape.internal.model;

import org.jspecify.annotations.NullMarked;
