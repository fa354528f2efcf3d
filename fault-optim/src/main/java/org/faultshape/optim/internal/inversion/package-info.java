/** The stages of an inversion, and the statistics of its result. Not part of the API. */
@NullMarked
package org.faultshape.optim.internal.inversion;

import org.jspecify.annotations.NullMarked;
