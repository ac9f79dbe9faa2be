@NullMarked
package org.tailrace.funds.assets;

import org.jspecify.annotations.NullMarked;
