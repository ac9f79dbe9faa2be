@NullMarked
package org.tailrace.platform.postgres;

import org.jspecify.annotations.NullMarked;
