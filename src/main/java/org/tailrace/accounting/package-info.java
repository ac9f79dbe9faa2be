@NullMarked
package org.tailrace.accounting;

import org.jspecify.annotations.NullMarked;
