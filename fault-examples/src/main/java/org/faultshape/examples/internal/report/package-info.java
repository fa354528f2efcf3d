/** Draws a result as one self-contained web page. */
@NullMarked
package org.faultshape.examples.internal.report;

import org.jspecify.annotations.NullMarked;
