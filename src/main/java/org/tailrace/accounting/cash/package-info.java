@NullMarked
package org.tailrace.accounting.cash;

import org.jspecify.annotations.NullMarked;
