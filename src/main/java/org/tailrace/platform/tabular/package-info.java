@NullMarked
package org.tailrace.platform.tabular;

import org.jspecify.annotations.NullMarked;
