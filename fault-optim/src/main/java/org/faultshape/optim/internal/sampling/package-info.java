/** Markov chains and their diagnostics. Not part of the API. */
@NullMarked
package org.faultshape.optim.internal.sampling;

import org.jspecify.annotations.NullMarked;
