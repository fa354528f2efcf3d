/** The benchmarks. Not part of the API. */
@NullMarked
package org.faultshape.examples.internal.bench;

import org.jspecify.annotations.NullMarked;
