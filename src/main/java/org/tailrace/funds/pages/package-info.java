@NullMarked
package org.tailrace.funds.pages;

import org.jspecify.annotations.NullMarked;
