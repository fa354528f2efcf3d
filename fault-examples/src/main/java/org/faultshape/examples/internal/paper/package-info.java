/** The paper's experiments. Not part of the API. */
@NullMarked
package org.faultshape.examples.internal.paper;

import org.jspecify.annotations.NullMarked;
