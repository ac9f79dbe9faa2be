@NullMarked
package org.tailrace.field.lan;

import org.jspecify.annotations.NullMarked;
