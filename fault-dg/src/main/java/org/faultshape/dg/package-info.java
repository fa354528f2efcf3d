/** Solves a problem: spaces, assembly, the sparse solver and displacement fields. */
@NullMarked
package org.faultshape.dg;

import org.jspecify.annotations.NullMarked;
