@NullMarked
package org.tailrace.funds.deposits;

import org.jspecify.annotations.NullMarked;
