@NullMarked
package org.tailrace.closing;

import org.jspecify.annotations.NullMarked;
