@NullMarked
package org.tailrace.field.entries;

import org.jspecify.annotations.NullMarked;
