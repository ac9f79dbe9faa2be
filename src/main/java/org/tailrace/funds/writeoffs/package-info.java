@NullMarked
package org.tailrace.funds.writeoffs;

import org.jspecify.annotations.NullMarked;
