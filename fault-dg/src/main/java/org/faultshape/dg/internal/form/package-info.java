/** The weak form: its matrix and its loads. Not part of the API. */
@NullMarked
package org.faultshape.dg.internal.form;

import org.jspecify.annotations.NullMarked;
