@NullMarked
package org.tailrace.platform.pdf;

import org.jspecify.annotations.NullMarked;
