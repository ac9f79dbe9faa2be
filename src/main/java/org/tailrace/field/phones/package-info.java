@NullMarked
package org.tailrace.field.phones;

import org.jspecify.annotations.NullMarked;
