@NullMarked
package org.tailrace.field.office;

import org.jspecify.annotations.NullMarked;
