@NullMarked
package org.tailrace.platform.access;

import org.jspecify.annotations.NullMarked;
