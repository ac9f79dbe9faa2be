@NullMarked
package org.tailrace.funds.grants;

import org.jspecify.annotations.NullMarked;
