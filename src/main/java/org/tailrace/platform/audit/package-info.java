@NullMarked
package org.tailrace.platform.audit;

import org.jspecify.annotations.NullMarked;
