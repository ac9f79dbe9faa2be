@NullMarked
package org.tailrace.funds.budget;

import org.jspecify.annotations.NullMarked;
